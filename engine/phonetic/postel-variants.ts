// The search engines' own reading of Postel's code, which `koelnerphonetik` and `haasephonetik` share. It encodes each
// run of a term's words in each of its variant spellings, and joins all the codes into one.
import type { Budget } from '../budget.ts';
import { lazy } from '../lazy.ts';
import { fullUpperCase } from '../text/full-case.ts';
import { codePointAt, splitLikeJava } from '../text/strings.ts';
import { TextBuilder } from '../text/text-builder.ts';
import { categoryMask, inCategories, LETTERS, PUNCTUATION, SEPARATORS } from '../text/unicode.ts';
import { consonantDigits } from './cologne.ts';
import { soundRules } from './sound-rules.ts';
import { collapseRuns, transcribe } from './spelling.ts';

export interface Dialect {
  /** Letters, perhaps anchored by `^` or `$`, and their other spelling. A quirk: they match only capitals. */
  readonly variants: readonly (readonly [pattern: string, other: string])[];
  readonly firstVowel: string;
}

const ALPHANUMERIC = LETTERS | categoryMask('Nd', 'Nl', 'No');
const WORD_BREAKS = SEPARATORS | PUNCTUATION | categoryMask('Cc', 'Cf', 'Cs', 'Co', 'Cn');
const STEPS_PER_SPELLING = 100;
const STEPS_PER_UNIT = 12;

// Until the digits are complete, v marks a first vowel and c a hard C.
const rules = lazy(() =>
  soundRules([
    ['^H?{[AEIJOUY]}', 'v'],
    ['^{C}[LR]', 'c'],
    ['{C}[AHKOQUX]', 'c'],
    ['[CKQ]{X}', '8'],
    ...consonantDigits(),
  ]),
);

function encodeSpelling(spelling: string, { firstVowel }: Dialect): string {
  const word = fullUpperCase(spelling).replaceAll('Ä', 'AE').replaceAll('Ö', 'OE').replaceAll('Ü', 'UE');
  const marked = transcribe(collapseRuns(word), rules());
  return collapseRuns(marked.replace(/8c+/g, '8').replaceAll('c', '4').replace('v', firstVowel));
}

/** The term's letters and digits, and then every run of its words but the whole. Words between breaks may be empty. */
function* phrasesOf(term: string): Generator<string> {
  yield term.replace(/[^A-Za-z]/gu, (other) => (inCategories(codePointAt(other, 0), ALPHANUMERIC) ? other : ''));
  const spaced = term.replace(/[^A-Za-z]/gu, (other) =>
    inCategories(codePointAt(other, 0), WORD_BREAKS) ? ' ' : other,
  );
  const words = splitLikeJava(spaced, ' ');
  for (let first = 0; first < words.length; first++) {
    let phrase = '';
    for (const word of words.slice(first, first === 0 ? -1 : undefined)) {
      phrase += word;
      yield phrase;
    }
  }
}

function indexOfPattern(phrase: string, pattern: string, from: number): number {
  if (pattern.startsWith('^')) return from === 0 && phrase.startsWith(pattern.slice(1)) ? 0 : -1;
  if (!pattern.endsWith('$')) return phrase.indexOf(pattern, from);
  const letters = pattern.slice(0, -1);
  return phrase.indexOf(letters, Math.max(from, phrase.length - letters.length));
}

/**
 * Each variant doubles the spellings. Two quirks: the first variant in the list wins, however far on it stands, and an
 * anchor counts as a letter of its pattern, both in what is kept and in what is consumed.
 */
function spellingsOf(phrase: string, { variants }: Dialect, budget: Budget): string[] {
  let heads = [''];
  let done = 0;
  for (;;) {
    budget.spend(heads.length * (STEPS_PER_SPELLING + phrase.length * STEPS_PER_UNIT));
    const variant = variants.find(([pattern]) => indexOfPattern(phrase, pattern, done) >= 0);
    if (!variant) return heads.map((head) => head + phrase.slice(done));
    const start = indexOfPattern(phrase, variant[0], done);
    const between = phrase.slice(done, start);
    heads = variant.flatMap((letters) => heads.map((head) => head + between + letters));
    done = start + variant[0].length;
  }
}

export function encodeVariants(term: string, dialect: Dialect, budget: Budget): string {
  const codes = new TextBuilder();
  for (const phrase of phrasesOf(term)) {
    for (const spelling of spellingsOf(phrase, dialect, budget)) codes.append(`_${encodeSpelling(spelling, dialect)}`);
  }
  return codes.toString().slice(1);
}
