import stringWidth from 'string-width';
import type { AnalyzedToken } from '../../engine/pipeline/analyze.ts';
import type { ExplainedStage, Explanation } from '../../engine/pipeline/explain.ts';
import { asJson, printable } from './terminal.ts';

interface Column {
  readonly heading: string;
  readonly cell: (token: AnalyzedToken) => string;
  readonly isNumber?: boolean;
}

const COLUMNS: readonly Column[] = [
  { heading: 'token', cell: ({ token }) => shown(token) },
  { heading: 'position', cell: ({ position }) => String(position), isNumber: true },
  { heading: 'length', cell: ({ positionLength = 1 }) => String(positionLength), isNumber: true },
  { heading: 'start', cell: (token) => String(token.start_offset), isNumber: true },
  { heading: 'end', cell: (token) => String(token.end_offset), isNumber: true },
  { heading: 'type', cell: ({ type }) => shown(type) },
];

/** A wider cell pushes its own row out, so that one huge token does not pad all the others. */
const MAX_COLUMN_WIDTH = 48;
const GUTTER = '  ';
const PLAIN_ASCII = /^[ -~]*$/;
/** What could not be seen, or would be taken for the marks of the output itself. */
const NEEDS_QUOTES = /^_?$|^\p{M}|[\s"\\|]/u;
const NO_TOKENS = '(no tokens)';

/** A row for each token. The length in positions has a column only in a graph. */
export function* tokenTable(tokens: readonly AnalyzedToken[]): Generator<string> {
  if (tokens.length === 0) return yield NO_TOKENS;
  const isGraph = tokens.some(({ positionLength }) => positionLength !== undefined);
  const columns = COLUMNS.filter(({ heading }) => isGraph || heading !== 'length');
  const widthOf = measurer();
  const widths = columns.map(({ heading, cell }) =>
    tokens.reduce((most, token) => Math.max(most, widthOf(cell(token))), heading.length),
  );
  const row = (cells: readonly string[]): string =>
    cells
      .map((text, i) => {
        if (i === cells.length - 1) return text;
        const padding = ' '.repeat(widths[i] - widthOf(text));
        return columns[i].isNumber ? padding + text : text + padding;
      })
      .join(GUTTER);
  yield row(columns.map(({ heading }) => heading));
  for (const token of tokens) yield row(columns.map(({ cell }) => cell(token)));
}

/** A row for each stage, with the text or the tokens that leave it. */
export function* stageTable(detail: Explanation): Generator<string> {
  const ofTokens = ({ name, tokens }: ExplainedStage) => [stageName(name), tokenRow(tokens)];
  const rows = detail.custom_analyzer
    ? [
        ...detail.charfilters.map(({ name, filtered_text }) => [
          stageName(name),
          filtered_text.map(asJson).join(GUTTER),
        ]),
        ...[detail.tokenizer, ...detail.tokenfilters].map(ofTokens),
      ]
    : [ofTokens(detail.analyzer)];
  const widthOf = measurer();
  const width = Math.max(...rows.map(([name]) => widthOf(name)));
  for (const [name, output] of rows) yield name + ' '.repeat(width - widthOf(name)) + GUTTER + output;
}

/** A part that is defined in place has its type as its name, after a prefix that tells a reader nothing. */
function stageName(name: string): string {
  return shown(name.replace(/^__anonymous__/, ''));
}

/** `|` joins the tokens of one position, and `_` stands where positions were left empty. */
function tokenRow(tokens: readonly AnalyzedToken[]): string {
  let row = '';
  let last = -1;
  for (const { token, position } of tokens) {
    if (row !== '') row += position === last ? '|' : GUTTER;
    if (position > last + 1) row += `_${GUTTER}`;
    row += shown(token);
    last = position;
  }
  return row || NO_TOKENS;
}

/** Gives a text's width in a terminal's cells, up to that of a full column. Measuring is slow, and words recur. */
function measurer(): (text: string) => number {
  const known = new Map<string, number>();
  return (text) => {
    if (PLAIN_ASCII.test(text)) return Math.min(text.length, MAX_COLUMN_WIDTH);
    const start = text.slice(0, 16 * MAX_COLUMN_WIDTH);
    const width = known.get(start) ?? Math.min(stringWidth(start), MAX_COLUMN_WIDTH);
    known.set(start, width);
    return width;
  };
}

function shown(text: string): string {
  return NEEDS_QUOTES.test(text) || printable(text) !== text ? asJson(text) : text;
}
