import { expectAttributes, expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const ifShort = (...filter) => ({ type: 'condition', filter, script: { source: 'token.getTerm().length() < 4' } });
const ifStacked = (...filter) => ({ type: 'condition', filter, script: { source: 'token.positionIncrement == 0' } });
const request = (text, ...filter) => ({ tokenizer: 'whitespace', filter, text });

expectTerms([
  ['filters only what passes', request('oak birch elm', ifShort('reverse', 'uppercase')), ['KAO', 'birch', 'MLE']],
  ['starts afresh for each span', request('oak oak birch oak', ifShort('unique')), ['oak', 'birch', 'oak']],
  ['ends the stream at an inner limit', request('birch oak maple', ifShort('limit')), ['birch', 'oak']],
]);

expectTokens([
  [
    'leaves a gap for dropped tokens',
    request('birch of the maple', ifShort('stop')),
    ['birch 0-5 word @0', 'maple 13-18 word @3'],
  ],
  [
    'ends a span where the token after it ends',
    request('oak elm birch', ifShort('fingerprint')),
    ['elm oak 0-13 fingerprint @0', 'birch 8-13 word @2'],
  ],
  [
    'keeps a stacked token in its position',
    request('oak', 'keyword_repeat', ifStacked('uppercase')),
    ['oak 0-3 word @0', 'OAK 0-3 word @0'],
  ],
  [
    'leaves no gap for a dropped stacked token',
    request('the oak', 'keyword_repeat', ifStacked('stop')),
    ['the 0-3 word @0', 'oak 4-7 word @1', 'oak 4-7 word @1'],
  ],
  [
    'keeps the gap after a value only if its last token did not pass',
    request(['birch the', 'oak the', 'elm'], 'stop', ifShort('uppercase')),
    ['birch 0-5 word @0', 'OAK 10-13 word @102', 'ELM 18-21 word @203'],
  ],
  [
    'counts the gap of a span again when reading stops just after it',
    request(['the birch maple', 'alder'], ifShort('stop'), 'limit'),
    ['birch 4-9 word @1', 'alder 10-15 word @103'],
  ],
]);

expectAttributes([
  [
    'shows whether a token is a keyword',
    { ...request('oak', ifShort('uppercase')), attributes: ['keyword'] },
    [{ token: 'OAK', keyword: false }],
  ],
]);

expectRefusals([
  ['refuses an empty list of filters', request('a', ifShort()), '[filter] must name at least one filter'],
  ['refuses an unknown inner filter', request('a', ifShort('revers')), 'no filter named [revers]'],
]);
