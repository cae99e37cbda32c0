import { exportRows } from '../java.ts';
import { encodeJson, publishPack } from '../pack.ts';

/** One chunk, with the rules of the Snowball stemmer's two long steps. */
export async function build(): Promise<void> {
  const rows = exportRows('SerbianSuffixes', { jars: ['lucene-core', 'lucene-analysis-common'] });
  const steps = ['1', '2'].map((wanted) => rulesOf(rows.filter(([step]) => step === wanted)));
  await publishPack(
    'serbian',
    { chunks: [['suffixes', encodeJson(steps)]] },
    { builder: 'serbian', module: 'engine/languages/serbian/pack.generated.ts' },
  );
}

/** Each rule is a list of suffixes and the replacement that they share. */
function rulesOf(rows: string[][]): unknown[] {
  const rules = new Map<string, [suffixes: string, replacement: object]>();
  for (const [, suffix, to, plainOnly] of rows) {
    const key = `${to} ${plainOnly}`;
    const rule = rules.get(key);
    if (rule === undefined) rules.set(key, [suffix, { to, plainOnly: plainOnly === 'true' }]);
    else rule[0] += ` ${suffix}`;
  }
  return [...rules.values()];
}
