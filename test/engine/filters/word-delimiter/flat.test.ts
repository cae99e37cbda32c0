import { expectAttributes, expectTokens } from '../../../support/examples.ts';

const chain = (options, text, { before = [], after = [] } = {}) => ({
  tokenizer: 'whitespace',
  filter: [...before, { type: 'word_delimiter', ...options }, ...after],
  text,
});

expectTokens([
  [
    'gives each part a position and its own offsets',
    chain({}, 'oak-elm ash'),
    ['oak 0-3 word @0', 'elm 4-7 word @1', 'ash 8-11 word @2'],
  ],
  [
    'stacks a catenation on its first part',
    chain({ catenate_words: true, catenate_all: true }, 'oak-elm-7 ash'),
    [
      'oak 0-3 word @0',
      'oakelm 0-7 word @0',
      'oakelm7 0-9 word @0',
      'elm 4-7 word @1',
      '7 8-9 word @2',
      'ash 10-13 word @3',
    ],
  ],
  [
    'stacks the first part on the original',
    chain({ preserve_original: true }, 'oak-elm'),
    ['oak-elm 0-7 word @0', 'oak 0-3 word @0', 'elm 4-7 word @1'],
  ],
  [
    'leaves a gap for delimiters only at the start',
    chain({}, '-- oak -- elm'),
    ['oak 3-6 word @1', 'elm 10-13 word @2'],
  ],
  [
    'keeps gaps',
    chain({}, 'oak the elm-ash', { before: ['stop'] }),
    ['oak 0-3 word @0', 'elm 8-11 word @2', 'ash 12-15 word @3'],
  ],
  [
    'carries over the position of a term without parts',
    chain({ generate_number_parts: false }, 'oak 1-2 elm'),
    ['oak 0-3 word @0', 'elm 8-11 word @2'],
  ],
  [
    'unstacks stacked input',
    chain({}, 'oak-elm', { before: ['keyword_repeat'] }),
    ['oak 0-3 word @0', 'elm 4-7 word @1', 'oak 0-3 word @2', 'elm 4-7 word @3'],
  ],
  [
    'sorts by increment when offsets do not fit',
    chain({ preserve_original: true }, 'oak-elm-ash', { before: [{ type: 'truncate', length: 7 }] }),
    ['oak-elm 0-11 word @0', 'elm 0-11 word @1', 'oak 0-11 word @1'],
  ],
  [
    'moves the start of a lone subword when offsets do not fit',
    chain({}, '--oaks', { before: [{ type: 'truncate', length: 5 }] }),
    ['oak 2-6 word @0'],
  ],
  [
    'loses a last gap between values',
    chain({ generate_number_parts: false }, ['oak 1-2', 'elm']),
    ['oak 0-3 word @0', 'elm 8-11 word @101'],
  ],
  [
    'has read the whole source when a limit stops it',
    chain({}, ['oak-elm ash', 'fir'], { after: [{ type: 'limit', max_token_count: 1 }] }),
    ['oak 0-3 word @0', 'fir 8-11 word @101'],
  ],
]);

expectAttributes([
  [
    'drops the keyword mark on parts',
    { ...chain({}, '-oak', { before: [{ type: 'keyword_marker', keywords: ['-oak'] }] }), attributes: ['keyword'] },
    [{ token: 'oak', keyword: false }],
  ],
]);
