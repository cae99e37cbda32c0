import type { CodePointLookup } from '../../text/code-point-set.ts';
import { characterAt, type Passage } from '../passage.ts';
import { Script } from './model.ts';

export const EMOJI = '<EMOJI>';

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

/** The type for a rule's `{status}`. Status 0 has none, and makes no token. */
export function typeOfStatus(status: number, script: number): string | undefined {
  switch (status) {
    case 0:
      return undefined;
    case 100:
      return '<NUM>';
    case 200:
      return script === Script.hangul ? '<HANGUL>' : '<ALPHANUM>';
    case 299:
      return EMOJI;
    // No run has the script Hiragana, which counts as Japanese, so that type never comes up.
    case 300:
      return '<KATAKANA>';
    case 400:
      return '<IDEOGRAPHIC>';
    default:
      return '<OTHER>';
  }
}
