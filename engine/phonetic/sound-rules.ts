// What most encoders share: ordered rules that say how letters sound in their surroundings.
import { unitAt } from '../text/code-units.ts';

/** The three texts are regular expressions of our own or of a pack, never a user's. */
export interface SoundRule<Sound> {
  /** The letters that `letters` may start with. */
  readonly initials: string;
  readonly before: string;
  /** What the rule consumes. */
  readonly letters: string;
  readonly after: string;
  readonly sound: Sound;
  /** Bits that the word's traits must have. */
  readonly needs?: number;
}

interface Candidate<Sound> {
  /** Left out for a rule that its initial alone satisfies. */
  readonly pattern?: RegExp;
  readonly sound: Sound;
  readonly needs: number;
}

/** Finds the first rule that applies at a place. */
export class SoundRules<Sound> {
  /** Where the letters that `soundAt` last consumed end. */
  end = 0;
  readonly #byInitial = new Map<number, Candidate<Sound>[]>();

  constructor(rules: readonly SoundRule<Sound>[]) {
    for (const { initials, before, letters, after, sound, needs = 0 } of rules) {
      const isPlain = before === '' && after === '' && (letters === initials || letters === `[${initials}]`);
      const pattern = isPlain ? undefined : new RegExp(`(?<=${before})${letters}(?=${after})`, 'sy');
      for (const initial of initials) {
        const candidates = this.#byInitial.get(unitAt(initial, 0)) ?? [];
        candidates.push({ pattern, sound, needs });
        this.#byInitial.set(unitAt(initial, 0), candidates);
      }
    }
  }

  get isEmpty(): boolean {
    return this.#byInitial.size === 0;
  }

  /** Where no rule applies, it consumes one unit and gives undefined. */
  soundAt(word: string, index: number, traits = 0): Sound | undefined {
    this.end = index + 1;
    const candidates = this.#byInitial.get(unitAt(word, index));
    if (!candidates) return undefined;
    for (const { pattern, sound, needs } of candidates) {
      if ((needs & traits) !== needs) continue;
      if (!pattern) return sound;
      pattern.lastIndex = index;
      if (pattern.test(word)) {
        this.end = pattern.lastIndex;
        return sound;
      }
    }
    return undefined;
  }
}

/** `before{letters}after`, where the letters start with a letter or a class. `M{B}$` is a last B that follows M. */
export type RuleRow<Sound> = readonly [notation: string, sound: Sound, needs?: number];

export function soundRules<Sound>(rows: readonly RuleRow<Sound>[]): SoundRules<Sound> {
  return new SoundRules(
    rows.map(([notation, sound, needs]) => {
      const [before, letters, after] = notation.split(/[{}]/);
      const initials = letters[0] === '[' ? letters.slice(1, letters.indexOf(']')) : letters[0];
      return { initials, before, letters, after, sound, needs };
    }),
  );
}
