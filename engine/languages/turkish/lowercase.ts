import { codePointAt, lowerCase, unitCount } from '../../text/strings.ts';
import { Category, categoryOf } from '../../text/unicode.ts';

const DOT_ABOVE = '\u0307';

/** Lower case in which I gives ı. With a combining dot among its marks it is İ, which gives a plain i. */
export function turkishLowerCase(term: string): string {
  let output = '';
  let copied = 0;
  for (let capital = term.indexOf('I'); capital >= 0; capital = term.indexOf('I', copied)) {
    const end = endOfMarks(term, capital + 1);
    const marks = term.slice(capital + 1, end);
    output += term.slice(copied, capital);
    output += marks.includes(DOT_ABOVE) ? `i${marks.replaceAll(DOT_ABOVE, '')}` : `ı${marks}`;
    copied = end;
  }
  return lowerCase(output + term.slice(copied));
}

function endOfMarks(term: string, start: number): number {
  let end = start;
  while (end < term.length && categoryOf(codePointAt(term, end)) === Category.Mn) {
    end += unitCount(codePointAt(term, end));
  }
  return end;
}
