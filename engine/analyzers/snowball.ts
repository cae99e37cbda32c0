import { defineAnalyzer, type Part } from '../component/define.ts';
import { text } from '../component/options.ts';
import { STOP_OPTIONS, stopStages } from '../component/stop-options.ts';
import { lowerCase } from '../text/strings.ts';

/** A quirk: other languages have no stop words by default. */
const STOP_LISTS = new Map([
  ['dutch', ['_dutch_']],
  ['english', ['_english_']],
  ['french', ['_french_']],
  ['german', ['_german_']],
  ['german2', ['_german_']],
]);

const ENGLISH_ALGORITHMS = ['english', 'lovins', 'porter'];

export const snowballAnalyzer = defineAnalyzer({
  name: 'snowball',
  summary: 'Drops stop words, and stems the rest by one of the Snowball algorithms.',
  options: { language: text(undefined), name: text('English'), ...STOP_OPTIONS },
  chain({ name, language = name, ...stop }) {
    const key = lowerCase(language);
    const filter: Part[] = [
      ...(ENGLISH_ALGORITHMS.includes(key) ? [{ type: 'stemmer', language: 'possessive_english' }] : []),
      key === 'turkish' ? { type: 'lowercase', language: key } : 'lowercase',
      ...stopStages(stop, STOP_LISTS.get(key)),
      { type: 'snowball', language },
    ];
    return { tokenizer: 'standard', filter };
  },
});
