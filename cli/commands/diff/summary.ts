import type { AnalyzedToken } from '../../../engine/pipeline/analyze.ts';
import { printable } from '../terminal.ts';
import type { Example, Summary } from './comparison.ts';

const MAX_TEXT_SHOWN = 100;
const TOKENS_SHOWN = 12;
const TOKENS_BEFORE_CHANGE = 3;

/** Ways to write a token, plainest first. An example uses the first that tells its sides apart. */
const SPELLINGS: readonly ((token: AnalyzedToken) => string)[] = [
  ({ token }) => `[${token}]`,
  ({ token, position }) => `[${token}] at ${position},`,
  ({ token, start_offset, end_offset }) => `[${token}] ${start_offset}-${end_offset},`,
  ({ token, type }) => `[${token}] ${type},`,
  ({ token, positionLength = 1 }) => `[${token}] spans ${positionLength},`,
];

export function inWords(summary: Summary): string {
  const { total, changed_count, skipped_count, changed, skipped } = summary;
  const percent = ((100 * changed_count) / total).toFixed(1);
  const shown = changed.length > 0 && changed.length < changed_count ? ` The first ${changed.length} are above.` : '';
  const lines = [
    ...changed.flatMap(exampleLines),
    ...skipped.flatMap(({ file, line, reason }) => [`${file}:${line}: skipped: ${reason}`, '']),
    `Changed: ${changed_count} of ${total} texts (${percent}%).${shown}`,
    ...(skipped_count > 0 ? [`Skipped: ${skipped_count}, which a side refused to analyze.`] : []),
    `Reindex: ${summary.needs_reindex ? 'needed' : 'not needed'}. ${summary.reason}`,
  ];
  return `${lines.map(printable).join('\n')}\n`;
}

function exampleLines({ file, line, text, left, right }: Example): string[] {
  const spelled = SPELLINGS.map((spell) => [left.map(spell), right.map(spell)]);
  const [before, after] = spelled.find(([a, b]) => a.join() !== b.join()) ?? spelled[0];
  const parting = before.findIndex((token, at) => token !== after[at]);
  const start = Math.max(0, (parting < 0 ? before.length : parting) - TOKENS_BEFORE_CHANGE);
  const excerpt = text.length > MAX_TEXT_SHOWN ? `${text.slice(0, MAX_TEXT_SHOWN)}…` : text;
  return [`${file}:${line}: ${excerpt}`, `  - ${windowOn(before, start)}`, `  + ${windowOn(after, start)}`, ''];
}

function windowOn(tokens: readonly string[], start: number): string {
  if (tokens.length === 0) return 'no tokens';
  const end = start + TOKENS_SHOWN;
  const shown = tokens.slice(start, end).join(' ').replace(/,$/, '');
  return `${start > 0 ? '… ' : ''}${shown}${end < tokens.length ? ' …' : ''}`;
}
