// RSLP, from Orengo and Huyck, "A Stemming Algorithm for the Portuguese Language" (2001). Each step is a list of rules,
// and the first rule that fits the word is applied, whether or not its suffix is the longest.
import { decodeUtf8 } from '../../encoding.ts';
import type { ChunkDecoder } from '../../packs/cache.ts';
import type { Run } from '../../pipeline/stage.ts';
import { AffixTable } from '../stemming/affix-table.ts';
import { after, stemIs } from '../stemming/conditions.ts';
import { packedTable } from '../stemming/packed-table.ts';
import type { Step } from '../stemming/stemmer.ts';
import { PACK } from './rules.generated.ts';

/** A step as the pack has it. A language's chunk is a JSON object of these, by name. */
export interface PackedStep {
  /** Whether an exception spares just that word, or every word that ends in it. */
  readonly exceptionsAre: 'words' | 'endings';
  readonly rules: readonly (readonly [suffix: string, shortestStem: number, replacement: string, exceptions: string])[];
}

/** The step says whether the word's length changed, which is how the reference tells that a suffix went. */
function linkStep({ exceptionsAre, rules }: PackedStep): Step {
  const isAmong = exceptionsAre === 'words' ? stemIs : after;
  const linked = rules.map(([suffix, shortestStem, replacement, exceptions]) => ({
    suffix,
    shortestStem,
    replacement,
    isException: exceptions === '' ? undefined : isAmong(exceptions),
  }));
  // The longest suffix of a word settles which rules can fit it.
  const endings = [...new Set(linked.map(({ suffix }) => suffix))];
  const table = new AffixTable(
    'suffix',
    endings.map((ending) => [ending, linked.filter(({ suffix }) => ending.endsWith(suffix))] as const),
  );
  return (word) => {
    const { length } = word;
    const candidates = table.longest(word, 0, length);
    if (candidates === undefined) return false;
    for (const { suffix, shortestStem, replacement, isException } of candidates.value) {
      const at = length - suffix.length;
      if (at < shortestStem || isException?.(word, length)) continue;
      word.replaceFrom(at, replacement);
      break;
    }
    return word.length !== length;
  };
}

const STEPS: ChunkDecoder<Record<string, Step>> = {
  decode(bytes) {
    const steps: Record<string, PackedStep> = JSON.parse(decodeUtf8(bytes));
    return Object.fromEntries(Object.entries(steps).map(([name, step]) => [name, linkStep(step)]));
  },
  // Each list of exceptions becomes a table once a word meets its rule.
  growth: 50,
};

type StepName = 'plural' | 'adverb' | 'augmentative' | 'noun' | 'verb' | 'vowel';

interface Languages {
  portuguese: Record<StepName | 'feminine', Step>;
  galician: Record<StepName | 'unification', Step>;
}

export function rslpSteps<Name extends keyof Languages>(language: Name): (run: Run) => Languages[Name] {
  return packedTable(PACK, language, STEPS as ChunkDecoder<Languages[Name]>);
}
