// What each UTF-16 unit is to the word delimiters, by default and under a `type_table`.
import { badRule, type Rule } from '../../component/rules.ts';
import { quote } from '../../errors.ts';
import { lazy } from '../../lazy.ts';
import { BAD_ESCAPE, decodeEscapes, splitMappingRule } from '../../text/mapping-rule.ts';
import { Category, categoryTable } from '../../text/unicode.ts';

// A type is a set of these bits, and a delimiter has none.
export const DELIMITER = 0;
const LOWER = 1;
export const UPPER = 2;
export const DIGIT = 4;
export const ALPHA = LOWER | UPPER;
export const ALPHANUM = ALPHA | DIGIT;

const TYPE_NAMES = { LOWER, UPPER, ALPHA, DIGIT, ALPHANUM, SUBWORD_DELIM: DELIMITER };

/** The types that differ from those of the units' categories. */
export type TypeOverrides = ReadonlyMap<number, number>;

const LATIN_1_SIZE = 0x100;

/** A quirk: these hold only where there is no `type_table` at all. */
const DEFAULT_OVERRIDES: readonly [characters: string, type: number][] = [
  ['ªº', LOWER],
  ['²³¹¼½¾', DELIMITER],
];

const typesOfCategories = lazy(() => {
  const { Ll, Lu, Lt, Lm, Lo, Mn, Me, Mc, Nd, Nl, No, Cs } = Category;
  const types = new Uint8Array(32);
  types[Ll] = LOWER;
  types[Lu] = UPPER;
  for (const category of [Lt, Lm, Lo, Mn, Me, Mc]) types[category] = ALPHA;
  for (const category of [Nd, Nl, No]) types[category] = DIGIT;
  // Surrogates join letters and digits alike, so an astral character is never cut, even if it is a symbol.
  types[Cs] = ALPHANUM;
  return types;
});

/** Of two rules for one character, the later wins. */
export function compileTypeTable(rules: readonly Rule[] | undefined): TypeOverrides {
  if (rules?.length) return new Map(rules.map(parseTypeRule));
  return new Map(
    DEFAULT_OVERRIDES.flatMap(([characters, type]) => Array.from(characters, (c) => [c.charCodeAt(0), type])),
  );
}

function parseTypeRule(rule: Rule): [unit: number, type: number] {
  const sides = splitMappingRule(rule.text);
  if (!sides) throw badRule(rule, 'write it on one line, as "character => TYPE"');
  const [left, name] = sides;
  const character = decodeEscapes(left);
  if (character === undefined) throw badRule(rule, BAD_ESCAPE);
  if (character.length !== 1) {
    throw badRule(
      rule,
      'its left side must be one character up to U+FFFF; write a space as \\u0020, a comma as \\u002C',
    );
  }
  if (!Object.hasOwn(TYPE_NAMES, name)) {
    throw badRule(rule, `${quote(name)} is no type; use one of ${Object.keys(TYPE_NAMES).join(', ')}`);
  }
  return [character.charCodeAt(0), TYPE_NAMES[name as keyof typeof TYPE_NAMES]];
}

export class CharacterTypes {
  readonly #categories = categoryTable().bmp;
  readonly #byCategory = typesOfCategories();
  /** Covers Latin-1 and every override. */
  readonly #head: Uint8Array;

  constructor(overrides: TypeOverrides) {
    let size = LATIN_1_SIZE;
    for (const unit of overrides.keys()) size = Math.max(size, unit + 1);
    this.#head = new Uint8Array(size);
    for (let unit = 0; unit < size; unit++) this.#head[unit] = this.#byCategory[this.#categories[unit]];
    for (const [unit, type] of overrides) this.#head[unit] = type;
  }

  of(unit: number): number {
    return unit < this.#head.length ? this.#head[unit] : this.#byCategory[this.#categories[unit]];
  }
}
