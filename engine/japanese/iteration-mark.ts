import { defineCharFilter } from '../component/define.ts';
import { boolean } from '../component/options.ts';
import { KATAKANA_SHIFT, VOICEABLE_KATAKANA } from '../text/kana.ts';
import { isHighSurrogate, isLowSurrogate } from '../text/strings.ts';
import { TextBuilder } from '../text/text-builder.ts';

const KANJI_MARK = 0x3005; // 々
const HIRAGANA_MARK = 0x309d; // ゝ
const VOICED_HIRAGANA_MARK = 0x309e; // ゞ
const KATAKANA_MARK = 0x30fd; // ヽ
const VOICED_KATAKANA_MARK = 0x30fe; // ヾ
const FULL_STOP = 0x3002; // 。

const KANA_MARKS = [HIRAGANA_MARK, VOICED_HIRAGANA_MARK, KATAKANA_MARK, VOICED_KATAKANA_MARK];

export const kuromojiIterationMarkCharFilter = defineCharFilter({
  name: 'kuromoji_iteration_mark',
  summary: 'Spells out Japanese iteration marks: 山々 gives 山山, and すゞ gives すず.',
  options: { normalize_kanji: boolean(true), normalize_kana: boolean(true) },
  normalizer: true,
  create({ normalize_kanji, normalize_kana }) {
    const isMark = (unit: number): boolean =>
      unit === KANJI_MARK ? normalize_kanji : normalize_kana && unit >= HIRAGANA_MARK && KANA_MARKS.includes(unit);
    return (text) => ({ text: spellOutMarks(text, isMark) });
  },
});

/** A run of marks repeats as many characters before it. Marks for which there are too few stay. */
function spellOutMarks(text: string, isMark: (unit: number) => boolean): string {
  const output = new TextBuilder();
  let copied = 0;
  /** Marks do not reach back past a full stop, a surrogate or other marks. */
  let reach = 0;
  for (let i = 0; i < text.length; ) {
    const start = i;
    const unit = text.charCodeAt(i++);
    if (unit === FULL_STOP || isHighSurrogate(unit) || isLowSurrogate(unit)) reach = i;
    if (!isMark(unit)) continue;

    while (i < text.length && isMark(text.charCodeAt(i))) i++;
    const count = Math.min(i - start, start - reach);
    output.append(text.slice(copied, start));
    for (copied = start; copied < start + count; copied++) {
      output.append(String.fromCharCode(repeat(text.charCodeAt(copied - count), text.charCodeAt(copied))));
    }
    reach = i;
  }
  return output.toString() + text.slice(copied);
}

/** What a mark stands for. A kana mark says whether a letter of its own script is voiced. */
function repeat(unit: number, mark: number): number {
  if (mark === KANJI_MARK) return unit;
  const letter = String.fromCharCode(mark < KATAKANA_MARK ? unit + KATAKANA_SHIFT : unit);
  const voiced = mark === VOICED_HIRAGANA_MARK || mark === VOICED_KATAKANA_MARK;
  if (VOICEABLE_KATAKANA.includes(letter)) return voiced ? unit + 1 : unit;
  // A quirk: every other letter from カ to ボ counts as voiced, so のゝ gives のね.
  return !voiced && letter >= 'カ' && letter <= 'ボ' ? unit - 1 : unit;
}
