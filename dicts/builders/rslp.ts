import { decodeUtf8 } from '../../engine/encoding.ts';
import type { PackedStep } from '../../engine/languages/rslp/steps.ts';
import { encodeJson, publishPack } from '../pack.ts';
import { jarFile } from '../sources.ts';

const FILES = { galician: 'gl/galician.rslp', portuguese: 'pt/portuguese.rslp' };

type FileRule = [suffix: string, shortestStem: number, replacement?: string, exceptions?: string[]];
type FileStep = [name: string, shortestWord: number, wholeWords: 0 | 1, endings: string[], ...rules: FileRule[]];

/** Without its comments, a rule file is JSON arrays that are written with braces, each followed by a semicolon. */
function parseSteps(text: string): FileStep[] {
  const arrays = text
    .replace(/^\s*#.*$/gm, '')
    .replaceAll('{', '[')
    .replaceAll('}', ']');
  return arrays
    .split(';')
    .slice(0, -1)
    .map((step) => JSON.parse(step));
}

/** The conditions of a whole step are folded into its rules. */
function packStep([name, shortestWord, wholeWords, endings, ...rules]: FileStep): [string, PackedStep] {
  const isReachable = ([suffix]: FileRule) => endings.length === 0 || endings.some((ending) => suffix.endsWith(ending));
  if (!rules.every(isReachable)) throw new Error(`the step ${name} has a rule outside its endings`);
  return [
    name.toLowerCase(),
    {
      exceptionsAre: wholeWords ? 'words' : 'endings',
      rules: rules.map(([suffix, shortestStem, replacement = '', exceptions = []]) => [
        suffix,
        Math.max(shortestStem, shortestWord - suffix.length),
        replacement,
        [...new Set(exceptions)].join(' '),
      ]),
    },
  ];
}

/** A chunk for each language. */
export async function build(): Promise<void> {
  const chunks = Object.entries(FILES).map(([language, path]): [string, Uint8Array] => {
    const steps = parseSteps(decodeUtf8(jarFile('lucene-analysis-common', `org/apache/lucene/analysis/${path}`)));
    return [language, encodeJson(Object.fromEntries(steps.map(packStep)))];
  });
  await publishPack('rslp', { chunks }, { builder: 'rslp', module: 'engine/languages/rslp/rules.generated.ts' });
}
