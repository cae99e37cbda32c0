// Hunspell's notion of case. The reference goes by UTF-16 units, so letters beyond the BMP have none.
import { lazy } from '../../lazy.ts';
import { CodePointLookup } from '../../text/code-point-set.ts';
import { unitAt } from '../../text/code-units.ts';
import { mapCodePoints } from '../../text/strings.ts';
import { toLowerCase, toUpperCase } from '../../text/unicode.ts';
import { binaryPropertySet, knownSet } from '../../text/unicode-properties.ts';

const capitals = lazy(() => new CodePointLookup(knownSet(binaryPropertySet, 'Uppercase')));
const smallLetters = lazy(() => new CodePointLookup(knownSet(binaryPropertySet, 'Lowercase')));

const CAPITAL_I = 0x49;
const DOTLESS_SMALL_I = 0x131;
/** Only so many of a word's `ss` are tried as `ß`. */
const MAX_SHARP_S = 6;

export interface CaseRules {
  /** `I` pairs with `ı`, and `İ` with `i`. */
  readonly turkic: boolean;
  /** `SS` may stand for `ß`. */
  readonly sharpS: boolean;
}

export function foldCase(text: string, { turkic }: CaseRules): string {
  return mapCodePoints(text, (codePoint) => {
    if (turkic && codePoint === CAPITAL_I) return DOTLESS_SMALL_I;
    return codePoint > 0xffff ? codePoint : toLowerCase(codePoint);
  });
}

function capitalAt(text: string, index: number): string {
  return String.fromCharCode(toUpperCase(text.charCodeAt(index)));
}

export function titleCase(word: string, rules: CaseRules): string {
  return capitalAt(word, 0) + foldCase(word.slice(1), rules);
}

/** `plain` has no capital, `title` only a first one, `upper` no small letter, and `mixed` is the rest. */
export function caseOf(word: string): 'plain' | 'title' | 'upper' | 'mixed' {
  const [upper, lower] = [capitals(), smallLetters()];
  let capitalCount = 0;
  for (let i = 0, { length } = word; i < length; i++) if (upper.has(unitAt(word, i))) capitalCount++;
  if (capitalCount === 0) return 'plain';
  for (let i = 0; i < word.length; i++) {
    const unit = unitAt(word, i);
    // A small letter without a capital, such as ß, fits a word of any case.
    if (lower.has(unit) && toUpperCase(unit) !== unit) {
      return capitalCount === 1 && upper.has(unitAt(word, 0)) ? 'title' : 'mixed';
    }
  }
  return 'upper';
}

const NO_VARIANTS: readonly string[] = [];

/** The other spellings under which a word with capitals may be listed. One may equal the word, and counts again. */
export function caseVariants(word: string, rules: CaseRules): readonly string[] {
  const wordCase = smallLetters().has(unitAt(word, 0)) ? 'plain' : caseOf(word);
  if (wordCase === 'plain' || wordCase === 'mixed') return NO_VARIANTS;
  const rest = wordCase === 'upper' ? foldCase(word.slice(1), rules) : word.slice(1);
  const lower = word[0] === 'İ' && !rules.turkic ? [] : [foldCase(word[0], rules) + rest];
  if (wordCase === 'title') return lower;

  const title = word[0] + rest;
  const folded = [title, ...lower];
  return [...withElidedPrefix(title), ...(rules.sharpS ? folded.flatMap(sharpSpellings) : folded)];
}

/** `L'europe` as `L'Europe`. */
function withElidedPrefix(title: string): string[] {
  for (let i = 2; i < title.length; i++) {
    if (title[i - 1] === "'" && capitalAt(title, i) !== title[i]) {
      return [title.slice(0, i) + capitalAt(title, i) + title.slice(i + 1)];
    }
  }
  return [];
}

/** The word itself, and then with each choice of its `ss` as `ß`. */
function sharpSpellings(word: string): string[] {
  const pieces = word.split('ss', MAX_SHARP_S + 1);
  const unvaried = word.slice(pieces.join('ss').length);
  let spellings = [pieces[0]];
  for (const piece of pieces.slice(1)) {
    spellings = ['ss', 'ß'].flatMap((letters) => spellings.map((start) => start + letters + piece));
  }
  return spellings.map((start) => start + unvaried);
}
