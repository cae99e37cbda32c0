// Any-Name and Name-Any: characters as `\N{THEIR NAMES}`, and back.
import { characterName, characterNamed } from '../../names.ts';
import { type BuiltIn, rewriteCodePoints, rewriteWhole } from './rewrite.ts';

const SPACE = '\\t-\\r \\x85\\u200e\\u200f\\u2028\\u2029';
/** A quirk: ICU takes only the characters of names and labels, so small j, q, x and z are not among them. */
const NAME_CHARACTERS = '\\-0-9<>A-Za-ik-pr-wy';
/** It is linear, since no try reads past the next backslash. */
const NAMED = new RegExp(`\\\\N[${SPACE}]*\\{([${NAME_CHARACTERS}${SPACE}]*)\\}`, 'g');
const SPACES = new RegExp(`[${SPACE}]+`, 'g');

const STEPS_PER_NAME = 100;

const toNames = rewriteCodePoints((codePoint, _text, _window, run) => {
  run.budget.spend(STEPS_PER_NAME);
  return `\\N{${characterName(codePoint, run)}}`;
});

const fromNames = rewriteWhole((source, run) =>
  source.replace(NAMED, (whole, name: string) => {
    run.budget.spend(STEPS_PER_NAME);
    const codePoint = characterNamed(name.replace(SPACES, ' ').trim(), run);
    return codePoint === undefined ? whole : String.fromCodePoint(codePoint);
  }),
);

export const nameTransforms = (): Record<string, BuiltIn> => ({
  'Any-Name': { transform: toNames },
  'Name-Any': { transform: fromNames },
});
