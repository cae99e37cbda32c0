import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const chain = (options, text) => ({ tokenizer: 'whitespace', filter: [{ type: 'keep', ...options }], text });

expectTokens([['leaves gaps', chain({ keep_words: ['elm'] }, 'oak Elm elm'), ['elm 8-11 word @2']]]);

expectTerms([
  ['can ignore case', chain({ keep_words: ['ELM'], keep_words_case: true }, 'oak Elm'), ['Elm']],
  [
    'has comments and no named lists',
    chain({ keep_words: ['#oak', '_english_'] }, '#oak the _english_'),
    ['_english_'],
  ],
  ['reads a file', chain({ keep_words_path: 'trees.txt' }, 'oak elm'), ['oak'], { files: { 'trees.txt': 'oak\n' } }],
]);

expectRefusals([
  ['needs words', chain({}, 'a'), '[keep_words] or [keep_words_path] is required'],
  ['refuses two sources', chain({ keep_words: ['a'], keep_words_path: 'trees.txt' }, 'a'), 'not both'],
]);
