import { codePointAt, lowerCase, unitCount } from '../../text/strings.ts';
import { Category, categoryOf } from '../../text/unicode.ts';

const DOT_ABOVE = '\u0307';
/** An I and what follows it that may be marks, the first of which is U+0300. */
const MARKED_I = /I[\u0300-\uffff]+/g;

/** Lower case in which I gives ı. With a combining dot among its marks it is İ, which gives a plain i. */
export function turkishLowerCase(term: string): string {
  return lowerCase(term.includes('I') ? term.replace(MARKED_I, absorbDots).replaceAll('I', 'ı') : term);
}

function absorbDots(markedI: string): string {
  let end = 1;
  while (end < markedI.length && categoryOf(codePointAt(markedI, end)) === Category.Mn) {
    end += unitCount(codePointAt(markedI, end));
  }
  const marks = markedI.slice(1, end);
  return marks.includes(DOT_ABOVE) ? `i${marks.replaceAll(DOT_ABOVE, '')}${markedI.slice(end)}` : markedI;
}
