import { expectAttributes, expectTokens } from '../../../support/examples.ts';

const chain = (options, text, { before = [], after = [] } = {}) => ({
  tokenizer: 'whitespace',
  filter: [...before, { type: 'word_delimiter_graph', ...options }, ...after],
  text,
});

expectTokens([
  [
    'spans catenations over their parts',
    chain({ catenate_words: true, catenate_all: true, preserve_original: true }, 'oak-elm-7 ash'),
    [
      'oak-elm-7 0-9 word @0+3',
      'oakelm7 0-9 word @0+3',
      'oakelm 0-7 word @0+2',
      'oak 0-3 word @0',
      'elm 4-7 word @1',
      '7 8-9 word @2',
      'ash 10-13 word @3',
    ],
  ],
  [
    'gives catenations without parts a position',
    chain({ generate_word_parts: false, catenate_words: true }, 'oak-elm-7-ash'),
    ['oakelm 0-7 word @0', '7 8-9 word @1', 'ash 10-13 word @2'],
  ],
  ['leaves a gap for delimiters', chain({}, 'oak -- elm'), ['oak 0-3 word @0', 'elm 7-10 word @2']],
  [
    'keeps gaps',
    chain({}, 'oak the elm-ash', { before: ['stop'] }),
    ['oak 0-3 word @0', 'elm 8-11 word @2', 'ash 12-15 word @3'],
  ],
  ['may leave offsets alone', chain({ adjust_offsets: false }, 'oak-elm'), ['oak 0-7 word @0', 'elm 0-7 word @1']],
  [
    'leaves offsets that do not fit',
    chain({}, 'oak-elms', { before: [{ type: 'truncate', length: 7 }] }),
    ['oak 0-8 word @0', 'elm 0-8 word @1'],
  ],
  [
    'never starts a piece before an earlier one',
    chain({}, 'oak-elm', { before: ['keyword_repeat'] }),
    ['oak 0-3 word @0', 'elm 4-7 word @1', 'oak 4-4 word @1', 'elm 4-7 word @2'],
  ],
  [
    'may pass keywords',
    chain({ ignore_keywords: true }, 'oak-elm', { before: ['keyword_repeat'] }),
    ['oak-elm 0-7 word @0', 'oak 0-3 word @0', 'elm 4-7 word @1'],
  ],
  [
    'starts each value afresh',
    chain({}, ['oak-elm --', 'a-b']),
    ['oak 0-3 word @0', 'elm 4-7 word @1', 'a 11-12 word @102', 'b 13-14 word @103'],
  ],
  [
    'has read the whole source when a limit stops it',
    chain({}, ['oak-elm ash', 'fir'], { after: [{ type: 'limit', max_token_count: 1 }] }),
    ['oak 0-3 word @0', 'fir 8-11 word @101'],
  ],
]);

expectAttributes([
  [
    'keeps the keyword mark on parts',
    { ...chain({}, '-oak', { before: [{ type: 'keyword_marker', keywords: ['-oak'] }] }), attributes: ['keyword'] },
    [{ token: 'oak', keyword: true }],
  ],
]);
