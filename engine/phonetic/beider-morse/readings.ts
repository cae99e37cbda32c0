// From a name's letters to all the ways to say it.
import type { Budget } from '../../budget.ts';
import { ANY_LANGUAGE, type LanguageRules, type Reading, type ReadingRules } from './rule-book.ts';

/** Commons Codec keeps the first so many readings at each step. */
const MAX_READINGS = 20;
const STEPS_PER_LETTER = 20;
const STEPS_PER_READING = 6;

/** Each head, the text between, and each tail that shares a language with the head. */
function combine(heads: readonly Reading[], between: string, tails: readonly Reading[]): Reading[] {
  const readings: Reading[] = [];
  for (const [head, headLanguages] of heads) {
    for (const [tail, tailLanguages] of tails) {
      const languages = headLanguages & tailLanguages;
      if (languages !== 0 && readings.push([head + between + tail, languages]) === MAX_READINGS) return readings;
    }
  }
  return readings;
}

function read([text, languages]: Reading, rules: ReadingRules, uncovered: 'keep' | 'drop', budget: Budget): Reading[] {
  budget.spend(text.length * STEPS_PER_LETTER);
  let readings: Reading[] = [['', languages]];
  // What all readings go on with waits here until they next branch.
  let certain = '';
  for (let i = 0; i < text.length; i = rules.end) {
    const tails = rules.soundAt(text, i);
    if (!tails) {
      if (uncovered === 'keep') certain += text[i];
    } else if (tails.length === 1 && tails[0][1] === ANY_LANGUAGE) {
      certain += tails[0][0];
    } else {
      readings = combine(readings, certain, tails);
      certain = '';
      budget.spend(readings.length * STEPS_PER_READING);
    }
  }
  return combine(readings, certain, [['', ANY_LANGUAGE]]);
}

/** Reads each reading again, merges equal results, and sorts them. */
function refine(readings: readonly Reading[], rules: ReadingRules, budget: Budget): Reading[] {
  const merged = new Map<string, number>();
  for (const reading of readings) {
    for (const [text, languages] of read(reading, rules, 'keep', budget)) {
      budget.spend((text.length + 1) * STEPS_PER_READING);
      const earlier = merged.get(text) ?? ANY_LANGUAGE;
      // A quirk: a later set of languages narrows an unbounded one.
      merged.set(text, earlier === ANY_LANGUAGE ? languages : earlier | languages);
    }
  }
  return [...merged].sort((a, b) => (a[0] < b[0] ? -1 : 1));
}

export function readingsOf(name: string, languages: number, rules: LanguageRules, budget: Budget): string[] {
  let readings = read([name, languages], rules.spelling, 'drop', budget);
  for (const pass of rules.refinements) readings = refine(readings, pass, budget);
  return readings.map(([text]) => text).filter((text) => text !== '');
}
