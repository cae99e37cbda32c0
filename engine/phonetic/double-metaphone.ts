// Lawrence Philips's Double Metaphone (2000), as Commons Codec reads it. 0 stands for "th", and X for "sh".
import { lazy } from '../lazy.ts';
import { fullUpperCase } from '../text/full-case.ts';
import { trimControls } from '../text/strings.ts';
import { TextBuilder } from '../text/text-builder.ts';
import { type RuleRow, soundRules } from './sound-rules.ts';

// What some rules ask of the whole word.
const SLAVO_GERMANIC = 1;
const NOT_SLAVO_GERMANIC = 2;
const GERMANIC_START = 4;
const STARTS_SCH = 8;
const STARTS_MC = 16;
const STARTS_SAN = 32;
const UNLIKE_DANGER = 64;
const SPANISH_END = 128;

function traitsOf(word: string): number {
  let traits = /[KW]|CZ/.test(word) ? SLAVO_GERMANIC : NOT_SLAVO_GERMANIC;
  if (word.startsWith('SCH')) traits |= GERMANIC_START | STARTS_SCH;
  if (/^V[AO]N /.test(word)) traits |= GERMANIC_START;
  if (word.startsWith('MC')) traits |= STARTS_MC;
  if (word.startsWith('SAN ')) traits |= STARTS_SAN;
  if (!/^[DMR]ANGER/.test(word)) traits |= UNLIKE_DANGER;
  if (/[AO]S?$/.test(word)) traits |= SPANISH_END;
  return traits;
}

/** A sound is `primary/alternate`, or one text for both. `@` is any vowel. */
const rows = (): RuleRow<string>[] => [
  ['^{[GKP]}N', ''],
  ['^{P}S', ''],
  ['^{W}R', ''],
  ['^{[AEIOUY]}', 'A'],
  ['{BB?}', 'P'],

  ['{CH}IA', 'K'],
  ['(?!@).A{CH}(?![EI])', 'K'],
  ['[BM]A{CH}ER', 'K'],
  ['.{CH}AE', 'K/X'],
  ['^{CH}ARAC|ARIS|OR(?!E)|YM|EM', 'K'],
  ['{CH}', 'K', GERMANIC_START],
  ['OR{CH}ES|ID', 'K'],
  ['AR{CH}IT', 'K'],
  ['{CH}[ST]', 'K'],
  ['^|[AEOU]{CH}[BFHLMNRVW ]|$', 'K'],
  ['^{CH}', 'X'],
  ['{CH}', 'K', STARTS_MC],
  ['{CH}', 'X/K'],
  ['^{CA}ESAR', 'S'],
  ['(?<!WI){CZ}', 'S/X'],
  ['{CCI}A', 'X'],
  ['^M{C}C[EI]', 'K'],
  ['{CC}HU', 'K'],
  ['^M{CC}', 'K'],
  ['^A{CC[EHI]}', 'KS'],
  ['U{CCE}[ES]', 'KS'],
  ['{CC[EHI]}', 'X'],
  ['{CI}[AEO]', 'S/X'],
  ['{C[EIY]}', 'S'],
  ['{C [CGQ]}', 'K'],
  ['{C[CGKQ]?}', 'K'],
  ['{Ç}', 'S'],

  ['{DG[EIY]}', 'J'],
  ['{DG}', 'TK'],
  ['{D[DT]?}', 'T'],
  ['{FF?}', 'F'],

  ['^{GH}I', 'J'],
  ['(?<!@){GH}', 'K'],
  ['[BDH]..?|[BH]...{GH}', ''],
  ['[CGLRT].U{GH}', 'F'],
  ['I{GH}', ''],
  ['{GH}', 'K'],
  ['{GN}', 'KN', SLAVO_GERMANIC],
  ['^@{GN}', 'KN/N'],
  ['{GN}EY', 'KN'],
  ['{GN}', 'N/KN'],
  ['{GL}I', 'KL/L', NOT_SLAVO_GERMANIC],
  ['^{GE}[BILPSY]', 'K/J'],
  ['^{GI}[BELN]', 'K/J'],
  ['(?<![EI]){GE}R', 'K/J', UNLIKE_DANGER],
  ['(?<![EIOR]){GY}', 'K/J', UNLIKE_DANGER],
  ['{G[EGIY]}', 'K', GERMANIC_START],
  ['{GE}T', 'K'],
  ['{GI}ER', 'J'],
  ['{G[EIY]}', 'J/K'],
  ['[AO]{GG}I', 'J/K'],
  ['{GG?}', 'K'],

  ['^|@{H@}', 'H'],

  ['{J}', 'H', STARTS_SAN],
  ['^{J}OSE(?: |$)', 'H'],
  ['{J}OSE', 'J/H'],
  ['^{JJ?}', 'J/A'],
  ['@{J}[AO]', 'J/H', NOT_SLAVO_GERMANIC],
  // A quirk: the alternate code gets a space.
  ['{J}$', 'J/ '],
  ['{J}[BKLMNSTZ]', ''],
  ['[KLS]{JJ?}', ''],
  ['{JJ?}', 'J'],

  ['{KK?}', 'K'],
  ['I{LL}[AO]$', 'L/'],
  ['A{LL}E$', 'L/'],
  ['A{LL}E', 'L/', SPANISH_END],
  ['{LL?}', 'L'],
  ['U{MB}ER|$', 'M'],
  ['{MM?}', 'M'],
  ['{NN?}', 'N'],
  ['{Ñ}', 'N'],
  ['{PH}', 'F'],
  ['{P[BP]?}', 'P'],
  ['{QQ?}', 'K'],
  ['(?<!M[AE])IE{R}$', '/R', NOT_SLAVO_GERMANIC],
  ['{RR?}', 'R'],

  ['[IY]{S}L', ''],
  ['^{S}UGAR', 'X/S'],
  ['{SH}EIM|OEK|OL[MZ]', 'S'],
  ['{SH}', 'X'],
  ['{SI[AO]}', 'S', SLAVO_GERMANIC],
  ['{SI[AO]}', 'S/X'],
  ['^{S}[LMNW]', 'S/X'],
  ['{SZ}', 'S/X'],
  ['{SCH}E[NR]', 'X/SK'],
  ['{SCH}OO|UY|E[DM]', 'SK'],
  ['^{SCH}(?!@|W)', 'X/S'],
  ['{SCH}', 'X'],
  ['{SC[EIY]}', 'S'],
  // A quirk: whatever follows SC is lost.
  ['{SC.?}', 'SK'],
  ['[AO]I{S}$', '/S'],
  ['{SS?}', 'S'],

  ['{TIO}N', 'X'],
  ['{T(?:IA|CH)}', 'X'],
  ['{TH}[AO]M', 'T'],
  ['{T[HT]}', 'T', GERMANIC_START],
  ['{TH}', '0/T'],
  ['{TT}H', '0/T'],
  ['{T[DT]?}', 'T'],
  ['{VV?}', 'F'],

  ['{WR}', 'R'],
  ['^{W}@', 'A/F'],
  ['^{W}H', 'A'],
  ['@{W}$', '/F'],
  ['[EO]{W}SK[IY]', '/F'],
  ['{W}', '/F', STARTS_SCH],
  ['{WI[CT]Z}', 'TS/FX'],

  ['^{X}', 'S'],
  ['[AO]U{X}$', ''],
  ['{X[CX]?}', 'KS'],
  ['{ZH}', 'J'],
  ['{ZZ}[AIO]', 'S/TS'],
  ['[^T]{ZZ?}', 'S/TS', SLAVO_GERMANIC],
  ['{ZZ?}', 'S'],
];

const rules = lazy(() =>
  soundRules(
    rows().map(([notation, sound, needs]) => {
      const [primary, alternate = primary] = sound.split('/');
      return [notation.replaceAll('@', '[AEIOUY]'), { primary, alternate }, needs];
    }),
  ),
);

function codeOf(word: string, traits: number, reading: 'primary' | 'alternate', maxLength: number): string {
  const table = rules();
  const code = new TextBuilder();
  for (let i = 0, length = 0; i < word.length && length < maxLength; i = table.end) {
    const sound = table.soundAt(word, i, traits)?.[reading] ?? '';
    code.append(sound);
    length += sound.length;
  }
  return code.toString().slice(0, maxLength);
}

/** The primary and the alternate code, where they are new. A term that is its own primary code has neither. */
export function doubleMetaphone(term: string, maxLength: number): string[] {
  const word = fullUpperCase(trimControls(term));
  const traits = traitsOf(word);
  const primary = codeOf(word, traits, 'primary', maxLength);
  if (primary === term) return [];
  const alternate = codeOf(word, traits, 'alternate', maxLength);
  return (primary === alternate ? [primary] : [primary, alternate]).filter((code) => code !== '');
}
