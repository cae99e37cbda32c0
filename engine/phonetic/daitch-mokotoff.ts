// Randy Daitch and Gary Mokotoff's Soundex for Slavic and Yiddish names (1985). Its chart is in the pack.
import { decodeUtf8 } from '../encoding.ts';
import type { ChunkDecoder } from '../packs/cache.ts';
import type { Run } from '../pipeline/stage.ts';
import { lowerCase } from '../text/strings.ts';
import { isWhitespace } from '../text/unicode.ts';
import { PACK } from './pack.generated.ts';
import { type SoundRule, SoundRules } from './sound-rules.ts';

/** The digits that some letters may stand for, by their place. */
export interface Readings {
  readonly atStart: readonly string[];
  readonly beforeVowel: readonly string[];
  readonly elsewhere: readonly string[];
}

/** The pack's chunk, as JSON. */
export interface StoredChart {
  readonly foldings: readonly (readonly [letter: string, plain: string])[];
  readonly rules: readonly SoundRule<Readings>[];
}

interface Chart {
  readonly foldings: ReadonlyMap<string, string>;
  readonly rules: SoundRules<Readings>;
}

const CHART: ChunkDecoder<Chart> = {
  decode(bytes) {
    const { foldings, rules }: StoredChart = JSON.parse(decodeUtf8(bytes));
    return { foldings: new Map(foldings), rules: new SoundRules(rules) };
  },
  growth: 10,
};

const CODE_LENGTH = 6;
const STEPS_PER_BRANCH = 8;

/** Each code so far, with the digits that were last read for it. */
type Branches = ReadonlyMap<string, string>;

/** A quirk: of the branches that come to the same code the first is kept, though they may go on differently. */
function extend(branches: Branches, readings: readonly string[], mayRepeat: boolean): Branches {
  const extended = new Map<string, string>();
  for (const [code, last] of branches) {
    for (const digits of readings) {
      const longer = mayRepeat || !last.endsWith(digits) ? (code + digits).slice(0, CODE_LENGTH) : code;
      if (!extended.has(longer)) extended.set(longer, digits);
    }
  }
  return extended;
}

export function daitchMokotoff(term: string, { packs, budget }: Run): string[] {
  const { foldings, rules } = packs.chunk(PACK, 'daitch-mokotoff', CHART);
  const word = lowerCase(term).replace(/[^a-z]/g, (other) =>
    isWhitespace(other.charCodeAt(0)) ? '' : (foldings.get(other) ?? other),
  );
  let branches: Branches = new Map([['', '']]);
  let previous = '';
  for (let i = 0; i < word.length; i = rules.end) {
    const sound = rules.soundAt(word, i);
    if (!sound) continue;
    const inside = rules.end < word.length && 'aeiou'.includes(word[rules.end]) ? sound.beforeVowel : sound.elsewhere;
    const readings = previous === '' ? sound.atStart : inside;
    budget.spend(branches.size * readings.length * STEPS_PER_BRANCH);
    // M and N have one digit, but beside each other both are written.
    branches = extend(branches, readings, previous === 'm' ? word[i] === 'n' : previous === 'n' && word[i] === 'm');
    previous = word[i];
  }
  return [...branches.keys()].map((code) => code.padEnd(CODE_LENGTH, '0'));
}
