import { checkGramSizes, GRAM_SIZE_OPTIONS } from '../component/gram-sizes.ts';
import { list, type OptionValues, text } from '../component/options.ts';
import { didYouMean, invalid, quote } from '../errors.ts';
import { lazy } from '../lazy.ts';
import { lowerCase, trimControls } from '../text/strings.ts';
import { type Category, categoryMask } from '../text/unicode.ts';
import { CHARACTER_KINDS, type CharacterClass } from './character-class.ts';

export const GRAM_OPTIONS = {
  ...GRAM_SIZE_OPTIONS,
  token_chars: list([]),
  custom_token_chars: text(undefined),
};

export interface GramPlan {
  /** Sizes are in code points. */
  readonly minSize: number;
  readonly maxSize: number;
  /** What a gram may hold; null for every character. */
  readonly characters: CharacterClass | null;
}

/** Besides the documented kinds, `token_chars` takes each general category under Java's name for it. */
const CATEGORY_NAMES: Record<keyof typeof Category, string> = {
  Lu: 'uppercase_letter',
  Ll: 'lowercase_letter',
  Lt: 'titlecase_letter',
  Lm: 'modifier_letter',
  Lo: 'other_letter',
  Mn: 'non_spacing_mark',
  Me: 'enclosing_mark',
  Mc: 'combining_spacing_mark',
  Nd: 'decimal_digit_number',
  Nl: 'letter_number',
  No: 'other_number',
  Zs: 'space_separator',
  Zl: 'line_separator',
  Zp: 'paragraph_separator',
  Cc: 'control',
  Cf: 'format',
  Co: 'private_use',
  Cs: 'surrogate',
  Cn: 'unassigned',
  Pd: 'dash_punctuation',
  Ps: 'start_punctuation',
  Pe: 'end_punctuation',
  Pc: 'connector_punctuation',
  Pi: 'initial_quote_punctuation',
  Pf: 'final_quote_punctuation',
  Po: 'other_punctuation',
  Sm: 'math_symbol',
  Sc: 'currency_symbol',
  Sk: 'modifier_symbol',
  So: 'other_symbol',
};

const CUSTOM = 'custom';

const kindsByName = lazy(() => {
  const kinds = new Map(CHARACTER_KINDS).set(CUSTOM, 0);
  for (const [code, name] of Object.entries(CATEGORY_NAMES))
    kinds.set(name, categoryMask(code as keyof typeof Category));
  return kinds;
});

function kindNamed(name: string): number {
  const kind = kindsByName().get(name);
  if (kind !== undefined) return kind;
  const mend = didYouMean(name, kindsByName().keys()) || `; use ${[...CHARACTER_KINDS.keys()].join(', ')} or ${CUSTOM}`;
  throw invalid(`[token_chars] cannot hold ${quote(name)}${mend}`);
}

function parseTokenCharacters(items: readonly string[], custom: string | undefined): CharacterClass {
  const names = items.map((item) => lowerCase(trimControls(item)));
  const kinds = names.reduce((mask, name) => mask | kindNamed(name), 0);
  const units = new Set<number>();
  if (names.includes(CUSTOM)) {
    if (custom === undefined) throw invalid(`[token_chars] holds [${CUSTOM}], so [custom_token_chars] is required`);
    for (let i = 0; i < custom.length; i++) units.add(custom.charCodeAt(i));
  }
  return { kinds, units };
}

export function planGrams(options: OptionValues<typeof GRAM_OPTIONS>, maxDifference?: number): GramPlan {
  checkGramSizes(options, maxDifference);
  const { min_gram: minSize, max_gram: maxSize, token_chars, custom_token_chars } = options;
  const characters = token_chars.length === 0 ? null : parseTokenCharacters(token_chars, custom_token_chars);
  return { minSize, maxSize, characters };
}
