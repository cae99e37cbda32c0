import { lazy } from '../../lazy.ts';
import { codePointAt, mapCodePoints } from '../../text/strings.ts';
import { toLowerCase } from '../../text/unicode.ts';

/** Each small letter, and those that fold to it. A quirk: U+03A2, the unassigned "capital final sigma", gives ς. */
const FOLDS = { α: 'ά', ε: 'έ', η: 'ή', ι: 'ίϊΐ', ο: 'ό', υ: 'ύϋΰ', ω: 'ώ', σ: 'ς', ς: '\u03a2' };

const GREEK_BLOCK_START = 0x370;
const GREEK_BLOCK_END = 0x400;

const greekBlock = lazy(() => {
  const folded = new Map<number, number>();
  for (const [plain, variants] of Object.entries(FOLDS)) {
    for (const variant of variants) folded.set(codePointAt(variant, 0), codePointAt(plain, 0));
  }
  return Uint16Array.from({ length: GREEK_BLOCK_END - GREEK_BLOCK_START }, (_, index) => {
    const small = toLowerCase(GREEK_BLOCK_START + index);
    return folded.get(small) ?? small;
  });
});

function foldGreek(codePoint: number): number {
  const isGreek = codePoint >= GREEK_BLOCK_START && codePoint < GREEK_BLOCK_END;
  return isGreek ? greekBlock()[codePoint - GREEK_BLOCK_START] : toLowerCase(codePoint);
}

/** Lower case without tonos and dialytika, and with one sigma. */
export function greekLowerCase(term: string): string {
  return mapCodePoints(term, foldGreek);
}
