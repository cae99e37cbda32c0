import { expectTerms, expectTokens } from '../../support/examples.ts';

const SPLIT = { type: 'word_delimiter_graph', catenate_all: true };
const stop = (...stopwords) => ({ type: 'stop', stopwords });
const chain = (text, before, ...after) => ({
  tokenizer: 'whitespace',
  filter: [...before, 'flatten_graph', ...after],
  text,
});

expectTokens([
  [
    'keeps a token that spans its parts',
    chain('red-oak bark', [SPLIT]),
    ['redoak 0-7 word @0+2', 'red 0-3 word @0', 'oak 4-7 word @1', 'bark 8-12 word @2'],
  ],
  [
    'lays side paths over one another',
    chain('elm bark', [{ type: 'synonym_graph', synonyms: ['elm => wych elm, tall field elm'] }]),
    [
      'wych 0-3 SYNONYM @0',
      'tall 0-3 SYNONYM @0',
      'elm 0-3 SYNONYM @1+2',
      'field 0-3 SYNONYM @1',
      'elm 0-3 SYNONYM @2',
      'bark 4-8 word @3',
    ],
  ],
  [
    'shrinks a gap to one position',
    chain('oak of the old wood', [stop('of', 'the', 'old')]),
    ['oak 0-3 word @0', 'wood 15-19 word @2'],
  ],
  ['shrinks a leading gap', chain('in the wood', [stop('in', 'the')]), ['wood 7-11 word @1']],
  [
    'bridges a hole at the start of a side path',
    chain('red-oak bark', [SPLIT, stop('red')]),
    ['redoak 0-7 word @0+2', 'oak 4-7 word @1', 'bark 8-12 word @2'],
  ],
  [
    'bridges a hole in the middle of a side path',
    chain('big-red-oak bark', [SPLIT, stop('red')]),
    ['bigredoak 0-11 word @0+3', 'big 0-3 word @0', 'oak 8-11 word @2', 'bark 12-16 word @3'],
  ],
  [
    'bridges a hole at the end of a side path',
    chain('red-oak bark', [SPLIT, stop('oak')]),
    ['redoak 0-3 word @0+2', 'red 0-3 word @0', 'bark 8-12 word @2'],
  ],
  [
    'keeps the trailing gap of a value',
    chain(['oak of the', 'elm'], [stop('of', 'the')]),
    ['oak 0-3 word @0', 'elm 11-14 word @103'],
  ],
  [
    'has read ahead when a limit stops it',
    chain(['red-oak bark and leaf', 'elm'], [SPLIT], { type: 'limit' }),
    ['redoak 0-7 word @0+2', 'elm 13-16 word @101'],
  ],
]);

expectTerms([
  ['gives nothing for no tokens', chain('', []), []],
  ['takes a long stream', chain('red-oak '.repeat(20_000), [SPLIT], { type: 'limit' }), ['redoak']],
]);
