// Hans Joachim Postel's Kölner Phonetik (1969), as Commons Codec reads it.
import { lazy } from '../lazy.ts';
import { fullUpperCase } from '../text/full-case.ts';
import { type RuleRow, soundRules } from './sound-rules.ts';
import { collapseRuns, transcribe } from './spelling.ts';

/** The digits of the consonants, on which all readings of Postel agree. Each puts its own rules before these. */
export const consonantDigits = (): RuleRow<string>[] => [
  ['{P}H', '3'],
  ['{[DT]}[CSZ]', '8'],
  ['{[BP]}', '1'],
  ['{[DT]}', '2'],
  ['{[FVW]}', '3'],
  ['{[GKQ]}', '4'],
  ['{X}', '48'],
  ['{L}', '5'],
  ['{[MN]}', '6'],
  ['{R}', '7'],
  ['{[CSZ]}', '8'],
];

// A space stands for anything but letters. Rules look back past it, but not ahead.
const rules = lazy(() =>
  soundRules([
    ['{[AEIJOUY]}', '0'],
    // H has no digit, but it parts two equal ones.
    ['{H}', '-'],
    ['^[H ]*{C}[LR]', '4'],
    ['(?<![SZ] ?){C}[AHKOQUX]', '4'],
    ['[CKQ] ?{X}', '8'],
    ...consonantDigits(),
  ]),
);

export function cologne(term: string): string {
  // To the rules, the three umlauts are all like A.
  const word = fullUpperCase(term)
    .replace(/[ÄÖÜ]/g, 'A')
    .replace(/[^A-Z]+/g, ' ');
  return collapseRuns(transcribe(word, rules()))
    .replaceAll('-', '')
    .replace(/(?!^)0/g, '');
}
