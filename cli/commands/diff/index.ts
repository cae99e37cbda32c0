import { groupsUnder } from '../../../engine/component/settings.ts';
import type { Side } from '../../../engine/diagnose/diff.ts';
import { invalid, quote } from '../../../engine/errors.ts';
import { defineCommand, EXIT, type Options, UsageError, type Values } from '../command.ts';
import { Corpus } from '../corpus.ts';
import { STANDARD_INPUT, workspaceFrom } from '../inputs.ts';
import { print } from '../terminal.ts';
import { Comparison } from './comparison.ts';
import { Progress } from './progress.ts';
import { inWords } from './summary.ts';

const options = {
  left: { type: 'string', value: 'FILE', help: 'The settings in use' },
  right: { type: 'string', value: 'FILE', help: 'The settings that are proposed' },
  settings: { type: 'string', short: 's', value: 'FILE', help: 'The settings of both sides' },
  'config-dir': { type: 'string', short: 'c', value: 'DIR', help: 'The config folder of both sides' },
  'left-config-dir': { type: 'string', value: 'DIR', help: "The left side's own config folder" },
  'right-config-dir': { type: 'string', value: 'DIR', help: "The right side's own config folder" },
  analyzer: { type: 'string', short: 'a', value: 'NAME', help: 'The analyzer of both sides' },
  'left-analyzer': { type: 'string', value: 'NAME', help: "The left side's own analyzer" },
  'right-analyzer': { type: 'string', value: 'NAME', help: "The right side's own analyzer" },
  field: { type: 'string', value: 'PATH', help: 'Use the analyzer that each side maps to this field' },
  charset: { type: 'string', value: 'NAME', help: "The corpus's encoding, if it is not UTF-8 or UTF-16" },
  examples: { type: 'string', value: 'COUNT', help: 'How many changed texts to show; 10 by default' },
  'exit-code': { type: 'boolean', help: 'Exit with 1 if any text changes' },
  json: { type: 'boolean', help: 'Print the summary and the examples as JSON' },
} as const satisfies Options;

export const command = defineCommand({
  summary: 'Finds the texts of a corpus that two settings analyze differently.',
  usage: '--left FILE --right FILE [options] [CORPUS…]',
  options,
  details: `
A corpus has one text a line, and may be of any size. With no file, or -, it is standard input.
With no analyzer or field, each side uses its default analyzer, or else the only one it defines.
A text that a side refuses, such as one over the token limit, is skipped, and the exit code is 1.

Examples:
  edge-analyze diff --left old.json --right new.json --field title titles.txt
  edge-analyze diff -s index.json --left-config-dir live --right-config-dir next -a search queries.txt
  cut -f2 products.tsv | edge-analyze diff --left-analyzer standard --right-analyzer english --json`,

  async run(values, positionals) {
    const { examples = '10', json } = values;
    if (!/^\d+$/.test(examples)) throw new UsageError(`--examples takes a whole number, not ${quote(examples)}`);
    const sources = [sourceOf('left', values), sourceOf('right', values)];
    if (JSON.stringify(sources[0]) === JSON.stringify(sources[1])) {
      throw new UsageError('both sides are the same; give them different settings, config folders or analyzers');
    }
    if (positionals.length === 0 && process.stdin.isTTY) throw new UsageError('name a corpus file, or pipe one in');

    const corpus = await Corpus.open(positionals.length > 0 ? positionals : [STANDARD_INPUT], values.charset);
    const comparison = await Comparison.open(await openSide(sources[0]), await openSide(sources[1]), Number(examples));
    const { summary } = comparison;
    const progress = new Progress(process.stderr);
    try {
      for await (const batch of corpus.batches()) {
        await comparison.add(batch);
        progress.show(`${summary.total} texts, ${summary.changed_count} changed`, corpus.share);
      }
    } finally {
      progress.clear();
    }
    if (summary.total === 0) throw invalid('the corpus has no text; give one text a line');

    await print(json ? `${JSON.stringify(summary)}\n` : inWords(summary));
    const fails = summary.skipped_count > 0 || (values['exit-code'] && summary.changed_count > 0);
    return fails ? EXIT.problems : EXIT.ok;
  },
});

type SideSource = Record<'settings' | 'configDir' | 'analyzer' | 'field', string | undefined>;

function sourceOf(side: 'left' | 'right', values: Values<typeof options>): SideSource {
  if (values.analyzer !== undefined && values.field !== undefined) {
    throw new UsageError('give --analyzer or --field, not both');
  }
  return {
    settings: values[side] ?? values.settings,
    configDir: values[`${side}-config-dir`] ?? values['config-dir'],
    analyzer: values[`${side}-analyzer`] ?? values.analyzer,
    field: values.field,
  };
}

async function openSide(source: SideSource): Promise<Side> {
  const { analyzer, field, settings = '' } = source;
  const workspace = await workspaceFrom(source);
  if (analyzer !== undefined) return { workspace, choice: { analyzer } };
  if (field !== undefined) return { workspace, choice: { field } };
  // Falling back on `standard` would report no change, whatever the two settings say.
  const names = [...groupsUnder(workspace.definition?.settings ?? new Map(), 'index.analysis.analyzer').keys()];
  if (names.length === 0 || names.includes('default')) return { workspace, choice: {} };
  if (names.length === 1) return { workspace, choice: { analyzer: names[0] } };
  throw new UsageError(`${quote(settings)} has the analyzers ${quote(names.join(', '))}; give --analyzer or --field`);
}
