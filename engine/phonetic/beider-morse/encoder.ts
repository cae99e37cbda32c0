// Alexander Beider and Stephen Morse's Phonetic Matching (2008), as Commons Codec reads it.
import { overLimit } from '../../errors.ts';
import type { Run } from '../../pipeline/stage.ts';
import { fullLowerCase } from '../../text/full-case.ts';
import { trimControls } from '../../text/strings.ts';
import { PACK } from '../pack.generated.ts';
import { readingsOf } from './readings.ts';
import { RULE_BOOK } from './rule-book.ts';

export const NAME_TYPES = ['generic', 'ashkenazi', 'sephardic'] as const;
export const RULE_TYPES = ['approx', 'exact'] as const;
export type NameType = (typeof NAME_TYPES)[number];

export interface BeiderMorseOptions {
  readonly nameType: NameType;
  readonly ruleType: (typeof RULE_TYPES)[number];
  /** Distinct names. With none, each term's languages are guessed. */
  readonly languages: readonly string[];
}

/** Bounds the memory of the readings in progress, each of which is as long as the term. */
const MAX_TERM_LENGTH = 10_000;
const STEPS_PER_NAME = 800;
const STEPS_PER_UNIT = 30;

/** A generic name that starts with one of these is read without it, and again joined to it. */
const LEADING_PARTICLE = /^(?:d'|(?:da|dal|de|del|dela|della|des|di|do|dos|du|van|von) )/;
/** Names of the other types lose these words wherever they stand. */
const ASHKENAZI_PARTICLE = /^(?:bar|ben|da|de|van|von)$/;
const SEPHARDIC_PARTICLE = /^(?:al|el|da|dal|de|del|dela|della|des|di|do|dos|du|van|von)$/;

function significantWords(name: string, nameType: NameType): string[] {
  const words = name.split(/[\t-\r ]+/);
  if (nameType === 'generic') return words;
  if (nameType === 'ashkenazi') return words.filter((word) => !ASHKENAZI_PARTICLE.test(word));
  return words.map((word) => word.slice(word.lastIndexOf("'") + 1)).filter((word) => !SEPHARDIC_PARTICLE.test(word));
}

export function beiderMorse(term: string, options: BeiderMorseOptions, { packs, budget }: Run): string[] {
  if (term.length > MAX_TERM_LENGTH) {
    throw overLimit(
      `[beider_morse] takes terms of at most ${MAX_TERM_LENGTH} characters, not ${term.length}; ` +
        'put a [length] or [truncate] filter before it',
    );
  }
  const { nameType, ruleType } = options;
  const book = packs.chunk(PACK, `${nameType}-${ruleType}`, RULE_BOOK);
  budget.spend(options.languages.length * STEPS_PER_UNIT);
  let given = options.languages.length > 0 ? book.named(options.languages) : undefined;
  const codes: string[] = [];
  const waiting = [fullLowerCase(term)];
  for (let written = waiting.pop(); written !== undefined; written = waiting.pop()) {
    budget.spend(STEPS_PER_NAME + written.length * STEPS_PER_UNIT);
    const name = trimControls(written.replaceAll('-', ' '));
    const particle = nameType === 'generic' ? LEADING_PARTICLE.exec(name)?.[0] : undefined;
    if (particle) {
      const rest = name.slice(particle.length);
      waiting.push(particle.slice(0, -1) + rest, rest);
      // A quirk: after a particle the languages are always guessed.
      given = undefined;
    } else {
      const languages = given ?? book.guess(written);
      const words = significantWords(name, nameType).join(' ');
      budget.holdTokens(codes.push(...readingsOf(words, languages, book.rulesFor(languages), budget)));
    }
  }
  return codes;
}
