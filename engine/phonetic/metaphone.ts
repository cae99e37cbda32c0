// Lawrence Philips's Metaphone (1990), as Commons Codec reads it. 0 stands for "th", and X for "sh".
import { lazy } from '../lazy.ts';
import { fullUpperCase } from '../text/full-case.ts';
import { soundRules } from './sound-rules.ts';

const CODE_LENGTH = 4;

const rules = lazy(() =>
  soundRules([
    ...[...'AEIOU'].map((vowel) => [`^{${vowel}}`, vowel] as const),
    // The second of two equal letters is silent, unless they are Cs.
    ...[...'BDFGJKLMNPQRSTVWXYZ'].map((letter) => [`${letter}{${letter}}`, ''] as const),
    ['M{B}$', ''],
    ['S{C}[EIY]', ''],
    ['{C}IA', 'X'],
    ['{C}[EIY]', 'S'],
    ['S{C}H', 'K'],
    ['^{C}H[AEIOU]', 'K'],
    ['{C}H', 'X'],
    ['{DG[EIY]}', 'J'],
    ['{G}H(?![AEIOU])', ''],
    ['.{G}N', ''],
    ['{G}[EIY]', 'J'],
    ['(?<![CGHPST]){H}[AEIOU]', 'H'],
    ['C{K}', ''],
    ['{P}H', 'F'],
    ['{S}H', 'X'],
    ['{[ST]}I[AO]', 'X'],
    ['{T}CH', ''],
    ['{T}H', '0'],
    ['{W}[AEIOU]', 'W'],
    ['{Y}[AEIOU]', 'Y'],
    ['{[CGKQ]}', 'K'],
    ['{[DT]}', 'T'],
    ['{[FV]}', 'F'],
    ['{[SZ]}', 'S'],
    ['{X}', 'KS'],
    ...[...'BJLMNPR'].map((letter) => [`{${letter}}`, letter] as const),
  ]),
);

function respellStart(word: string): string {
  if (word.startsWith('X')) return `S${word.slice(1)}`;
  if (word.startsWith('WH')) return `W${word.slice(2)}`;
  return /^(?:[GKP]N|AE|WR)/.test(word) ? word.slice(1) : word;
}

export function metaphone(term: string): string {
  if (term.length === 1) return fullUpperCase(term);
  const word = respellStart(fullUpperCase(term));
  const table = rules();
  let code = '';
  for (let i = 0; i < word.length && code.length < CODE_LENGTH; i = table.end) code += table.soundAt(word, i) ?? '';
  return code.slice(0, CODE_LENGTH);
}
