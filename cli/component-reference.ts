import type { Catalog, ComponentDescription, ComponentKind, OptionDescription } from '../engine/diagnose/catalog.ts';
import type { Json } from '../engine/json.ts';

export const REFERENCE_PAGE = new URL('../docs/components.md', import.meta.url);

const INTRODUCTION = `# Components

Every char filter, tokenizer, token filter and analyzer. \`npm run docs\` writes this page from the components'
declarations, and \`GET /_analyze/catalog\` gives the same as JSON.

Use a component by its name, or as \`{"type": name, …}\` with options. A \`list\` may be one string with commas, a \`file\`
is a path under [\`/_files\`](api.md#files), and a \`group\` is an object. Where no default is shown, the option is unset, or
the component works its value out.`;

const TITLES: Readonly<Record<ComponentKind, string>> = {
  char_filter: 'Char filters',
  tokenizer: 'Tokenizers',
  filter: 'Token filters',
  analyzer: 'Analyzers',
};

const code = (value: Json): string => `\`${JSON.stringify(value)}\``;
/** Summaries are plain text, apart from their code spans. */
const prose = (text: string): string =>
  text.replace(/`[^`]*`|[&<*\\]/g, (found) => (found.length > 1 ? found : `\\${found}`));

/** Its columns are padded as the formatter pads them, so that formatting leaves the page alone. */
function table(head: readonly string[], body: readonly (readonly string[])[]): string {
  const rows = body.map((cells) => cells.map((cell) => cell.replaceAll('|', '\\|')));
  const widths = head.map((title, column) =>
    Math.max(title.length, ...rows.map((cells) => cells[column]?.length ?? 0)),
  );
  return [head, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`)
    .join('\n');
}

function optionRow({ name, type, default: fallback, choices, required }: OptionDescription): string[] {
  const values = choices?.map((choice) => `\`${choice}\``).join(', ') ?? type;
  const whenAbsent = fallback === undefined ? '' : code(fallback);
  return [`\`${name}\``, values, required ? 'required' : whenAbsent];
}

function entry({ name, summary, normalizer, options, example, preset }: ComponentDescription): string[] {
  const paragraphs = [`### \`${name}\``, prose(summary) + (normalizer ? ' Normalizers may use it.' : '')];
  if (options.length > 0) {
    paragraphs.push(table(['Option', 'Takes', 'Default'], options.map(optionRow)));
  }
  if (preset) paragraphs.push(`The bare name stands for ${code({ type: name, ...preset })}.`);
  if (example) paragraphs.push(`Example: ${code({ type: name, ...example })}`);
  return paragraphs;
}

/** The Markdown of docs/components.md. */
export function componentReference(catalog: Catalog): string {
  const kinds = Object.entries(TITLES) as [ComponentKind, string][];
  const contents = kinds.map(
    ([kind, title]) => `- [${title}](#${title.toLowerCase().replace(' ', '-')}) (${catalog[kind].length})`,
  );
  const sections = kinds.flatMap(([kind, title]) => [`## ${title}`, ...catalog[kind].flatMap(entry)]);
  return `${[INTRODUCTION, contents.join('\n'), ...sections].join('\n\n')}\n`;
}
