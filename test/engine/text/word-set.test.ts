import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wordMatcher } from '../../../engine/text/word-set.ts';
import { fuzzRuns } from '../../support/fuzz.ts';

test('a matcher finds the listed words and no others, also where they share their length and outer letters', () => {
  const word = fc.string({ unit: fc.constantFrom(...'abB字', '\uffff'), maxLength: 4 });
  const agrees = (words, others, ignoreCase) => {
    const fold = (text) => (ignoreCase ? text.toLowerCase() : text);
    const terms = [...words, ...others];
    const expected = terms.filter((term) => words.map(fold).includes(fold(term)));
    expect(terms.filter(wordMatcher(words, ignoreCase))).toEqual(expected);
  };
  fc.assert(fc.property(fc.array(word, { size: 'medium' }), fc.array(word), fc.boolean(), agrees), fuzzRuns(29, 300));
});
