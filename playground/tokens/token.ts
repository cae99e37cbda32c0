import type { AnalyzedToken } from '../../engine/pipeline/analyze.ts';

/** As `_analyze` gives it. With `explain` it has further attributes. */
export type Token = Readonly<AnalyzedToken>;

export interface StageOutput {
  readonly kind: 'char_filter' | 'tokenizer' | 'filter' | 'analyzer';
  readonly name: string;
  readonly text?: readonly string[];
  readonly tokens?: readonly Token[];
}

/** Told of the token that is pointed at or focused, and of none when that ends. */
export type PointAt = (token: Token | undefined) => void;

const LONGEST_LABEL = 48;
const UNSEEN = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

/** A term for the eye: cut short if it is long, with signs for what would not be seen. */
export function labelOf(term: string): string {
  if (term === '') return '∅';
  const characters = [...term.slice(0, 2 * LONGEST_LABEL + 1)];
  const head = characters.slice(0, LONGEST_LABEL).join('');
  const shown = head.replace(/^ +| +$/g, (spaces) => '␣'.repeat(spaces.length)).replace(UNSEEN, signOf);
  return characters.length > LONGEST_LABEL ? `${shown}…` : shown;
}

function signOf(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  // Joiners and tags shape the letters and emoji around them.
  if (code === 0x200c || code === 0x200d || code >= 0xe0020) return character;
  return code < 0x20 ? String.fromCharCode(0x2400 + code) : `‹${code.toString(16).toUpperCase().padStart(4, '0')}›`;
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** By the first letter, as `dir="auto"` would have it if it looked inside `bdi`. */
export function directionOf(tokens: readonly Token[]): 'ltr' | 'rtl' {
  const letter = /\p{L}/u.exec(tokens.map(({ token }) => token).join(''))?.[0] ?? '';
  return RIGHT_TO_LEFT.test(letter) ? 'rtl' : 'ltr';
}
