// Savoy, "Light stemming approaches for the French, Portuguese, German and Hungarian languages" (2006).
// The `german` analyzer runs this on every word, so it reads the term in place and copies nothing that it can keep.
import { unitAt } from '../../text/code-units.ts';
import { mapCodePoints } from '../../text/strings.ts';
import { letters } from '../stemming/letters.ts';

const [E, M, N, R, S, T] = Array.from('emnrst', (letter) => letter.charCodeAt(0));
const BEFORE_S = letters('bdfghklmnt');

const ACCENTED = 'àáâäìíîïòóôöùúûü';
const PLAIN = 'aaaaiiiioooouuuu';
const FIRST_ACCENTED = ACCENTED.charCodeAt(0);

/** Where the word ends without -ern, -em, -en, -er, -es, -e or -s. Three letters always stay. */
function beforeInflection(term: string, end: number): number {
  if (end < 4) return end;
  const last = unitAt(term, end - 1);
  if (last === E) return end - 1;
  const previous = unitAt(term, end - 2);
  if (previous === E) return end > 4 && (last === M || last === N || last === R || last === S) ? end - 2 : end;
  if (last === S) return BEFORE_S.has(previous) ? end - 1 : end;
  return last === N && previous === R && end > 5 && unitAt(term, end - 3) === E ? end - 3 : end;
}

/** Where the word ends without -er, -en, -est or -st. Three letters always stay. */
function beforeDegree(term: string, end: number): number {
  if (end < 5) return end;
  const last = unitAt(term, end - 1);
  const previous = unitAt(term, end - 2);
  if (previous === E) return last === R || last === N ? end - 2 : end;
  if (previous !== S || last !== T) return end;
  const link = unitAt(term, end - 3);
  if (link === E) return end > 5 ? end - 3 : end;
  return BEFORE_S.has(link) ? end - 2 : end;
}

function withoutAccent(letter: number): number {
  const index = letter < FIRST_ACCENTED ? -1 : ACCENTED.indexOf(String.fromCodePoint(letter));
  return index < 0 ? letter : PLAIN.charCodeAt(index);
}

export function stemLightGerman(term: string): string {
  const { length } = term;
  const end = beforeDegree(term, beforeInflection(term, length));
  const stem = end === length ? term : term.slice(0, end);
  for (let i = 0; i < end; i++) if (unitAt(term, i) >= FIRST_ACCENTED) return mapCodePoints(stem, withoutAccent);
  return stem;
}
