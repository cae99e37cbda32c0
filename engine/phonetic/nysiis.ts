// The code of the New York State Identification and Intelligence System (Robert Taft, 1970).
import { lazy } from '../lazy.ts';
import { soundRules } from './sound-rules.ts';
import { capitalLetters, type Rewrite, rewrite } from './spelling.ts';

const CODE_LENGTH = 6;
/** Trimming changes at most the last three letters, so a code of this length starts as it finally will. */
const SETTLED_LENGTH = CODE_LENGTH + 3;

const wordEnds = lazy((): Rewrite[] => [
  [/^MAC/, 'MCC'],
  [/^KN/, 'NN'],
  [/^K/, 'C'],
  [/^P[FH]/, 'FF'],
  [/^SCH/, 'SSS'],
  [/[EI]E$/, 'Y'],
  [/(?:DT|[NR][DT])$/, 'D'],
]);

/** The trait of a place that follows a vowel in the code. */
const AFTER_VOWEL = 1;

const rules = lazy(() =>
  soundRules([
    ['{EV}', 'AF'],
    ['{[AEIOU]}', 'A'],
    ['{H}[AEIOU]', 'H', AFTER_VOWEL],
    ['{H}', ''],
    ['{KN}', 'N'],
    ['{K}', 'C'],
    ['{M}', 'N'],
    ['{PH}', 'F'],
    ['{Q}', 'G'],
    ['{S(?:CH)*}', 'S'],
    ['{W}', '', AFTER_VOWEL],
    ['{Z}', 'S'],
  ]),
);

function trimEnd(code: string): string {
  if (code.length < 2) return code;
  return code
    .replace(/S$/, '')
    .replace(/(?!^)AY$/, 'Y')
    .replace(/A$/, '');
}

export function nysiis(term: string): string {
  const word = rewrite(capitalLetters(term), wordEnds());
  const table = rules();
  let code = word.charAt(0);
  for (let i = 1; i < word.length && code.length < SETTLED_LENGTH; i = table.end) {
    const last = code[code.length - 1];
    const sound = table.soundAt(word, i, 'AEIOU'.includes(last) ? AFTER_VOWEL : 0) ?? word[i];
    code += sound.startsWith(last) ? sound.slice(1) : sound;
  }
  return trimEnd(code).slice(0, CODE_LENGTH);
}
