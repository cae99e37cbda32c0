// The part of NFKC that matters most in East Asian text: narrow ASCII, and wide katakana.
import { unitAt } from './code-units.ts';
import { VOICEABLE_KATAKANA } from './kana.ts';

const FIRST_WIDE_ASCII = 0xff01;
const LAST_WIDE_ASCII = 0xff5e;
const WIDE_ASCII_SHIFT = 0xfee0;

const FIRST_NARROW_KANA = 0xff65;
const NARROW_VOICED_MARK = 0xff9e;
const NARROW_SEMI_VOICED_MARK = 0xff9f;
/** The wide forms of the units from `FIRST_NARROW_KANA` on. */
const WIDE_KANA =
  '・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン\u3099\u309a';

/** The one letter that a wide katakana makes with a narrow sound mark, if there is one. */
function withMark(letter: string, mark: number): string | undefined {
  if (mark === NARROW_SEMI_VOICED_MARK) return 'パピプペポ'['ハヒフヘホ'.indexOf(letter)];
  if (mark !== NARROW_VOICED_MARK) return undefined;
  if (VOICEABLE_KATAKANA.includes(letter)) return String.fromCharCode(letter.charCodeAt(0) + 1);
  return 'ヴヷヸヹヺヾ'['ウワヰヱヲヽ'.indexOf(letter)];
}

/** Visits, from left to right, the spans that have a form of the usual width. */
export function forEachOddWidth(text: string, visit: (start: number, end: number, usual: string) => void): void {
  for (let i = 0, { length } = text; i < length; i++) {
    const unit = unitAt(text, i);
    if (unit < FIRST_WIDE_ASCII || unit > NARROW_SEMI_VOICED_MARK) continue;
    if (unit <= LAST_WIDE_ASCII) {
      visit(i, i + 1, String.fromCharCode(unit - WIDE_ASCII_SHIFT));
    } else if (unit >= NARROW_VOICED_MARK) {
      // A narrow letter takes its mark along, so a mark that is met alone can only join a wide letter.
      const joined = i > 0 ? withMark(text[i - 1], unit) : undefined;
      visit(joined ? i - 1 : i, i + 1, joined ?? WIDE_KANA[unit - FIRST_NARROW_KANA]);
    } else if (unit >= FIRST_NARROW_KANA) {
      const letter = WIDE_KANA[unit - FIRST_NARROW_KANA];
      const joined = i + 1 < length ? withMark(letter, unitAt(text, i + 1)) : undefined;
      visit(i, joined ? i + 2 : i + 1, joined ?? letter);
      if (joined) i++;
    }
  }
}
