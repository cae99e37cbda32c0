import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const index = (analysis) => ({ settings: { analysis } });

expectTerms([
  ['filters without a tokenizer are a normalizer', { filter: ['uppercase', 'trim'], text: ' a fig ' }, ['A FIG']],
  ['the built-in lowercase normalizer', { normalizer: 'lowercase', text: 'A Fig' }, ['a fig'], index({})],
  [
    'a custom normalizer',
    { normalizer: 'plain', text: 'Crème-Brûlée' },
    ['creme brulee'],
    index({
      char_filter: { dash: { type: 'pattern_replace', pattern: '-', replacement: ' ' } },
      normalizer: { plain: { char_filter: ['dash'], filter: ['lowercase', 'asciifolding'] } },
    }),
  ],
  [
    "an index's definition hides the catalogue's name from its own chains",
    { analyzer: 'mine', text: 'Fig' },
    ['FIG'],
    index({
      filter: { lowercase: { type: 'uppercase' } },
      analyzer: { mine: { tokenizer: 'letter', filter: 'lowercase' } },
    }),
  ],
  [
    'but not from built-in analyzers',
    { analyzer: 'standard', text: 'Fig' },
    ['fig'],
    index({ filter: { lowercase: { type: 'uppercase' } } }),
  ],
  ['a bare name takes its preset', { tokenizer: 'keyword', filter: ['edge_ngram'], text: 'fig' }, ['f']],
  [
    'except in a request to an index',
    { tokenizer: 'keyword', filter: ['edge_ngram'], text: 'fig' },
    ['f', 'fi'],
    index({}),
  ],
]);

expectTokens([
  [
    'a custom analyzer sets the gaps between values',
    { analyzer: 'mine', text: ['fig', 'yam'] },
    ['fig 0-3 word @0', 'yam 8-11 word @3'],
    index({ analyzer: { mine: { tokenizer: 'letter', position_increment_gap: '2', offset_gap: 5 } } }),
  ],
]);

expectRefusals([
  [
    'lists the filters that a normalizer may use',
    { filter: ['porter_stem'] },
    /\[porter_stem\].*asciifolding.*lowercase/,
  ],
  [
    'names the analyzer, the part and the mend',
    { analyzer: 'mine' },
    /analyzer \[mine\].*did you mean \[reverse\]/,
    index({ analyzer: { mine: { tokenizer: 'letter', filter: ['revers'] } } }),
  ],
  [
    'names the option at fault',
    { tokenizer: { type: 'standard', max_token_length: 'long' } },
    /tokenizer \[standard\]: \[max_token_length\]/,
  ],
  ['treats inherited names as unknown', { tokenizer: 'constructor' }, 'no tokenizer named [constructor]'],
]);
