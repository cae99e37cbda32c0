import type { CodePointLookup } from '../../text/code-point-set.ts';
import { characterAt, type Passage } from '../passage.ts';
import { Script } from './model.ts';

export const TYPES = ['<ALPHANUM>', '<NUM>', '<HANGUL>', '<KATAKANA>', '<IDEOGRAPHIC>', '<EMOJI>', '<OTHER>'];
/** Indices into `TYPES`. A segment of type `none` makes no token. */
export const Type = {
  none: -1,
  alphanum: 0,
  num: 1,
  hangul: 2,
  katakana: 3,
  ideographic: 4,
  emoji: 5,
  other: 6,
} as const;

/** Emoji that are mostly written as plain text. */
const AMBIGUOUS = '#*0123456789©®™〰〽';
const EMOJI_PRESENTATION = 0xfe0f;
const KEYCAP = 0x20e3;

/** A segment that starts with an emoji is a token, whatever its status. */
export function isEmoji({ text, units }: Passage, start: number, end: number, emoji: CodePointLookup): boolean {
  if (!emoji.has(characterAt(units, start, text.length))) return false;
  if (!AMBIGUOUS.includes(text[start])) return true;
  const next = start + 1 < end ? units[start + 1] : 0;
  return next === EMOJI_PRESENTATION || next === KEYCAP;
}

/** The type for a rule's `{status}`. */
export function typeOfStatus(status: number, script: number): number {
  switch (status) {
    case 0:
      return Type.none;
    case 100:
      return Type.num;
    case 200:
      return script === Script.hangul ? Type.hangul : Type.alphanum;
    case 299:
      return Type.emoji;
    // No run has the script Hiragana, which counts as Japanese, so that type never comes up.
    case 300:
      return Type.katakana;
    case 400:
      return Type.ideographic;
    default:
      return Type.other;
  }
}
