import { packedTable } from '../stemming/packed-table.ts';
import type { Stemmer } from '../stemming/stemmer.ts';
import { PACK } from './kstem.generated.ts';
import { KSTEM_DICTIONARY, type KStemDictionary } from './kstem-dictionary.ts';
import { ENDINGS } from './kstem-rules.ts';

const SHORTEST_WORD = 3;
const LONGEST_WORD = 49;
const SMALL_LETTERS = /^[a-z]+$/;

const dictionaryFor = packedTable(PACK, 'dictionary', KSTEM_DICTIONARY);

/** Takes endings off a word until the dictionary knows what is left. */
function removeEndings(term: string, dictionary: KStemDictionary): string {
  let word = term;
  for (const { suffix, shortestStem = 1, when, bases, otherwise } of ENDINGS) {
    if (word.length < shortestStem + suffix.length || !word.endsWith(suffix)) continue;
    const stem = word.slice(0, -suffix.length);
    if (when !== undefined && !when(stem)) continue;
    for (const base of bases?.(stem, dictionary) ?? []) {
      const found = base && dictionary.stemOf(base);
      if (found) return found;
    }
    if (otherwise === undefined) continue;
    word = otherwise(stem);
    const found = dictionary.stemOf(word);
    if (found !== undefined) return found;
  }
  return word;
}

export const stemKrovetz: Stemmer = (term, run) => {
  if (term.length < SHORTEST_WORD || term.length > LONGEST_WORD) return term;
  const dictionary = dictionaryFor(run);
  return dictionary.stemOf(term) ?? (SMALL_LETTERS.test(term) ? removeEndings(term, dictionary) : term);
};
