// What both Indonesian stemmers take from Tala's "A Study of Stemming Effects on Information Retrieval in Bahasa
// Indonesia". They differ only in their prefixes.
import { prefixes, type Rule, suffixes } from '../stemming/affix-rules.ts';
import { after, type Condition, not } from '../stemming/conditions.ts';
import { letters } from '../stemming/letters.ts';
import { afterVowel } from '../stemming/regions.ts';
import { defineStemmer, type Stemmer, type Step } from '../stemming/stemmer.ts';
import type { Word } from '../stemming/word.ts';

const VOWELS = letters('aeiou');

export const beforeVowel: Condition = (word, at) => word.isIn(at, VOWELS);
export const beforeConsonantAndEr: Condition = (word, at) =>
  word.isOutside(at, VOWELS) && word.startsWith('er', at + 1);

/** Every affix is one syllable, and a stem keeps two. */
function hasThreeSyllables(word: Word): boolean {
  return word.nextIn(VOWELS, afterVowel(word, VOWELS, afterVowel(word, VOWELS))) < word.length;
}

const removeParticle = suffixes([['kah lah pun', '']], { when: hasThreeSyllables });
const removePossessive = suffixes([['ku mu nya', '']], { when: hasThreeSyllables });

export const KAN: Rule = ['kan', ''];
export const AN: Rule = ['an', ''];
export const I: Rule = ['i', { when: not(after('s')), to: '' }];

const removeAnySuffix = suffixes([KAN, AN, I], { when: hasThreeSyllables });

/** Prefixes, and the suffixes that can go with them. */
export interface Confix {
  readonly removePrefix: Step;
  readonly removeSuffix: Step;
  /** No inner prefix is sought behind these. */
  readonly standsAlone?: boolean;
}

export function confix(prefixRules: readonly Rule[], suffixRules: readonly Rule[]): Confix {
  return {
    removePrefix: prefixes(prefixRules, { when: hasThreeSyllables, orShorter: true }),
    removeSuffix: suffixes(suffixRules, { when: hasThreeSyllables }),
  };
}

/** Removes the prefix of the first confix that fits, and gives that confix. */
function removePrefixOf(confixes: readonly Confix[], word: Word): Confix | undefined {
  for (const candidate of confixes) if (candidate.removePrefix(word)) return candidate;
  return undefined;
}

export function defineConfixStemmer(outer: readonly Confix[], inner: readonly Confix[]): Stemmer {
  return defineStemmer((word) => {
    if (!hasThreeSyllables(word)) return;
    removeParticle(word);
    removePossessive(word);
    const first = removePrefixOf(outer, word);
    if (first === undefined) (removePrefixOf(inner, word)?.removeSuffix ?? removeAnySuffix)(word);
    else if (first.removeSuffix(word) && !first.standsAlone) removePrefixOf(inner, word);
  });
}
