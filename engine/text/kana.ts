import { unitAt } from './code-units.ts';
import { mapCodePoints } from './strings.ts';

/** From a hiragana to the katakana of the same sound. */
export const KATAKANA_SHIFT = 0x60;

/** The katakana whose voiced form is the next code point. */
export const VOICEABLE_KATAKANA = 'カキクケコサシスセソタチツテトハヒフヘホ';

function allBetween(text: string, first: number, last: number): boolean {
  for (let i = 0, { length } = text; i < length; i++) {
    const unit = unitAt(text, i);
    if (unit < first || unit > last) return false;
  }
  return true;
}

/** Whether all of the text is in Unicode's Katakana block, which has the middle dot and the long vowel mark too. */
export function isKatakana(text: string): boolean {
  return allBetween(text, 0x30a0, 0x30ff);
}

/** Whether all of the text is in the Hiragana and Katakana blocks. */
export function isKana(text: string): boolean {
  return allBetween(text, 0x3040, 0x30ff);
}

/** Writes hiragana letters as katakana. Iteration marks stay. */
export function toKatakana(text: string): string {
  return mapCodePoints(text, (unit) => (unit >= 0x3041 && unit <= 0x3096 ? unit + KATAKANA_SHIFT : unit));
}

/** Replaces each kana of `from` by the one at its place in `to`. */
export function replaceKana(text: string, from: string, to: string): string {
  return mapCodePoints(text, (unit) => {
    const index = unit >= 0x3040 && unit <= 0x31ff ? from.indexOf(String.fromCharCode(unit)) : -1;
    return index < 0 ? unit : to.charCodeAt(index);
  });
}
