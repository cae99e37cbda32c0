import { expectAttributes, expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const chain = (options, text, ...after) => ({
  tokenizer: 'whitespace',
  filter: [{ type: 'stop', ...options }, ...after],
  text,
});
const ours = { oursOnly: true };
const files = { 'trees.txt': '# trees\n oak \n\n_english_\n' };

expectTerms([
  ['drops English stop words by default', chain({}, 'the oak and The elm'), ['oak', 'The', 'elm']],
  ['matches the default list by case, whatever is asked', chain({ ignore_case: true }, 'The oak'), ['The', 'oak']],
  [
    'ignores case in a given list',
    chain({ stopwords: ['_english_', 'ÉLM'], ignore_case: true }, 'The oak élm'),
    ['oak'],
  ],
  ['splits one text at its commas', chain({ stopwords: 'oak, elm' }, 'the oak elm'), ['the']],
  ['takes _none_ for the empty list', chain({ stopwords: '_none_' }, 'the _none_'), ['the', '_none_']],
  ['takes _none_ in a list for a word', chain({ stopwords: ['_none_'] }, 'the _none_'), ['the']],
  ['takes empty text for the empty list', chain({ stopwords: '' }, 'the'), ['the']],
  [
    'joins named lists',
    chain({ stopwords: ['_french_', '_russian_'] }, 'nous и chêne дуб the'),
    ['chêne', 'дуб', 'the'],
  ],
  ["takes the name of another component's list for a word", chain({ stopwords: '_cjk_' }, 'www _cjk_'), ['www']],
  [
    "knows Elasticsearch's Serbian list",
    chain({ stopwords: '_serbian_' }, 'hrast ili brest'),
    ['hrast', 'brest'],
    ours,
  ],
  ['takes any list for its default', chain({ default_stopwords: '_cjk_' }, 'www oak'), ['oak'], ours],
  ['has no comments inline', chain({ stopwords: ['#oak'] }, '#oak elm'), ['elm']],
  [
    'reads a file, with named lists in it',
    chain({ stopwords_path: 'trees.txt' }, '# the oak elm'),
    ['#', 'elm'],
    { files },
  ],
  ['prefers the inline list to a file', chain({ stopwords: ['elm'], stopwords_path: 'none.txt' }, 'oak elm'), ['oak']],
]);

const typing = { remove_trailing: false };

expectTokens([
  ['leaves gaps, also at the end', chain({}, ['the oak of', 'elm']), ['oak 4-7 word @1', 'elm 11-14 word @103']],
  ['can keep a last word that is unfinished', chain(typing, 'oak of the'), ['oak 0-3 word @0', 'the 7-10 word @2']],
  [
    'then drops a finished one without a gap',
    chain(typing, ['oak the ', 'elm']),
    ['oak 0-3 word @0', 'elm 9-12 word @101'],
  ],
]);

expectAttributes([
  [
    'marks the unfinished word as a keyword',
    { ...chain(typing, 'oak an'), attributes: ['keyword'] },
    [
      { token: 'oak', keyword: false },
      { token: 'an', keyword: true },
    ],
  ],
]);

expectRefusals([['refuses a missing file', chain({ stopwords_path: 'none.txt' }, 'a'), 'no file [none.txt]']]);
