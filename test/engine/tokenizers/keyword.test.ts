import { expectAttributes, expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const tokenizer = 'keyword';
const buffered = (buffer_size) => ({ tokenizer: { type: 'keyword', buffer_size } });

expectTerms([['does not cut at its buffer size', { ...buffered(2), text: 'hornbeam' }, ['hornbeam']]]);

expectTokens([
  ['keeps the whole text', { tokenizer, text: ' Red oak🌲 ' }, [' Red oak🌲  0-11 word @0']],
  ['gives a token for empty text', { tokenizer, text: ['', 'ash'] }, [' 0-0 word @0', 'ash 1-4 word @101']],
]);

expectAttributes([
  [
    'shows the term frequency',
    { tokenizer, text: 'a' },
    [{ token: 'a', bytes: '[61]', positionLength: 1, termFrequency: 1 }],
  ],
]);

expectRefusals([['refuses an empty buffer', buffered(0), '[buffer_size] must be at least 1']]);
