import { expect, test } from 'vitest';
import { compilePlan } from '../../support/engine.ts';
import { expectAttributes, expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const multiplexer = (filters, preserve_original = true) => ({ type: 'multiplexer', filters, preserve_original });
const request = (text, ...filter) => ({ tokenizer: 'whitespace', filter, text });
const defining = (filter) => ({ settings: { analysis: { filter } } });

expectTokens([
  [
    'stacks the distinct results of its branches',
    request('Rowing home', multiplexer(['lowercase', 'lowercase, porter_stem'])),
    ['Rowing 0-6 word @0', 'rowing 0-6 word @0', 'row 0-6 word @0', 'home 7-11 word @1'],
  ],
  [
    'hands the position of a dropped copy to the next one',
    request('the oak', multiplexer(['stop', 'uppercase'], false)),
    ['THE 0-3 word @0', 'oak 4-7 word @1', 'OAK 4-7 word @1'],
  ],
  [
    'stacks all the tokens that a branch makes',
    request('elm', multiplexer(['edge_ngram', 'reverse'])),
    ['elm 0-3 word @0', 'e 0-3 word @0', 'mle 0-3 word @0'],
  ],
  [
    'gives a lone branch the whole stream',
    request('oak elm', multiplexer(['fingerprint'], false)),
    ['elm oak 0-7 fingerprint @0'],
  ],
  [
    'loses the gap after a value',
    request(['oak the', 'elm'], 'stop', multiplexer(['lowercase'])),
    ['oak 0-3 word @0', 'elm 8-11 word @101'],
  ],
  [
    'ends the value where an inner limit stops reading',
    request(['oak ash', 'elm'], multiplexer(['limit', 'uppercase'])),
    ['oak 0-3 word @0', 'elm 4-7 word @101'],
  ],
]);

expectTerms([
  ['only drops duplicates without branches', request('oak', 'keyword_repeat', multiplexer([], false)), ['oak']],
  ['ignores empty names in a branch', request('oak', multiplexer([' reverse,, uppercase ,'], false)), ['KAO']],
  [
    'sends the output of a filter that reads ahead through the next branch too',
    request('oak', multiplexer(['fingerprint', 'uppercase'], false)),
    ['OAK', 'OAK'],
  ],
]);

expectAttributes([
  [
    'shows the attributes of its inner filters',
    { ...request('oak', multiplexer(['porter_stem'])), attributes: ['keyword'] },
    [{ token: 'oak', keyword: false }],
  ],
]);

const levels = Array.from({ length: 9 }, (_, level) => [
  `level${level}`,
  multiplexer(Array(12).fill(level === 0 ? 'lowercase' : `level${level - 1}`)),
]);

expectRefusals([
  ['refuses an unknown inner filter', request('a', multiplexer(['lowercase, revers'])), 'no filter named [revers]'],
  ['refuses to hold itself', request('a', 'loop'), 'never in a circle', defining({ loop: multiplexer(['loop']) })],
  [
    'refuses nesting that multiplies the work',
    request('a', 'level8'),
    'limit of',
    defining(Object.fromEntries(levels)),
  ],
]);

test.each([true, false])('serves only queries if an inner filter is updateable: %s', async (updateable) => {
  const context = defining({ trees: { type: 'synonym', synonyms: ['oak, quercus'], updateable } });
  const { filters } = await compilePlan(request('a', multiplexer(['lowercase, trees'])), context);
  expect(filters[0].searchOnly ?? false).toBe(updateable);
});
