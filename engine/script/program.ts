// A checked script, as plain data. Every type is known and every conversion is spelled out.
import type { RegexProgram } from '../text/regex/program.ts';

export type NumericType = 'char' | 'int' | 'long' | 'double';
export type PrimitiveType = NumericType | 'boolean';
export type Type =
  PrimitiveType | 'String' | 'CharSequence' | 'Object' | 'List' | 'Pattern' | 'Matcher' | 'Locale' | 'Token';

/** Each widens to those after it. */
export const NUMERIC_TYPES: readonly Type[] = ['char', 'int', 'long', 'double'];

export function isNumeric(type: Type): type is NumericType {
  return NUMERIC_TYPES.includes(type);
}

export function isPrimitive(type: Type): type is PrimitiveType {
  return type === 'boolean' || isNumeric(type);
}

export type Expression = { readonly type: Type } & (
  | { readonly kind: 'constant'; readonly value: boolean | number | string | null }
  // Numbers that JSON could not hold are kept as text.
  | { readonly kind: 'long' | 'double'; readonly digits: string }
  | { readonly kind: 'pattern' | 'variable'; readonly slot: number }
  | { readonly kind: 'assignment'; readonly slot: number; readonly value: Expression }
  | { readonly kind: 'convert' | 'not' | 'negate'; readonly value: Expression }
  | { readonly kind: 'list' | 'join'; readonly items: readonly Expression[] }
  | { readonly kind: 'call'; readonly method: string; readonly items: readonly Expression[] }
  | {
      readonly kind: 'arithmetic' | 'comparison';
      readonly operator: string;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: 'conditional'; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
);

export type Step =
  | { readonly kind: 'evaluate' | 'return'; readonly value: Expression }
  | { readonly kind: 'if'; readonly test: Expression; readonly yes: readonly Step[]; readonly no: readonly Step[] };

/** The variable that holds `token`. */
export const TOKEN_SLOT = 0;

export interface Program {
  readonly steps: readonly Step[];
  readonly patterns: readonly RegexProgram[];
  /** Its expressions, counted. There are no loops, so none runs twice for a token. */
  readonly size: number;
}
