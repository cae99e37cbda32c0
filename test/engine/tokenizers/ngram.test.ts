import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const sized = (min_gram, max_gram, options) => ({ tokenizer: { type: 'ngram', min_gram, max_gram, ...options } });
const pairsOf = (token_chars, custom_token_chars) => sized(2, 2, { token_chars, custom_token_chars });

expectTerms([
  ['orders grams by start, then size', { tokenizer: 'ngram', text: 'a b' }, ['a', 'a ', ' ', ' b', 'b']],
  ['gives nothing for short text', { ...sized(3, 4), text: ['', 'ab'] }, []],
  ['stays within words', { ...pairsOf(['letter', 'digit']), text: 'elm a 4x' }, ['el', 'lm', '4x']],
  ['takes custom characters', { ...pairsOf(['digit', 'custom'], '+🌲'), text: '1+2-3🌲4' }, ['1+', '+2']],
  ['ignores custom characters that are not asked for', { ...pairsOf(['digit'], '+'), text: '1+23' }, ['23']],
  ['takes general categories in any case', { ...pairsOf([' UPPERCASE_letter']), text: 'aBCd' }, ['BC']],
  [
    'takes the range that an index allows',
    { ...sized(1, 3), text: 'elm' },
    ['e', 'el', 'elm', 'l', 'lm', 'm'],
    { settings: { max_ngram_diff: 2 } },
  ],
]);

expectTokens([
  ['counts code points', { ...sized(2, 2), text: 'a🌲b' }, ['a🌲 0-3 word @0', '🌲b 1-4 word @1']],
  [
    'ends a value that is cut short at the end of its text',
    { tokenizer: 'ngram', filter: ['limit'], text: ['alder', 'b'] },
    ['a 0-1 word @0', 'b 6-7 word @101'],
  ],
  [
    'ends a long value that is cut short at the end of its window',
    { tokenizer: 'ngram', filter: ['limit'], text: ['a'.repeat(2000), 'b'] },
    ['a 0-1 word @0', 'b 1029-1030 word @101'],
  ],
]);

expectRefusals([
  ['refuses a wide range', sized(1, 3), 'raise [index.max_ngram_diff]'],
  ['refuses an empty range', sized(3, 2), '[min_gram] is 3, which is above [max_gram]'],
  ['refuses empty grams', sized(0, 1), '[min_gram] must be at least 1'],
  ['suggests a kind', pairsOf(['letters']), 'did you mean [letter]?'],
  ['asks for the custom characters', pairsOf(['custom']), '[custom_token_chars] is required'],
]);
