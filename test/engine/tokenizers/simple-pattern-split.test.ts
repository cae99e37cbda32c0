import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const split = (pattern, text = 'a') => ({ tokenizer: { type: 'simple_pattern_split', pattern }, text });

expectTerms([
  ['splits nowhere by default', { tokenizer: 'simple_pattern_split', text: ['red oak', ''] }, ['red oak']],
  ['gives no empty tokens', split(',', ',oak,,ash,'), ['oak', 'ash']],
  ['takes the longest separator', split('-|->', 'a->b-c'), ['a', 'b', 'c']],
  ['keeps a false start in its token', split('::', 'a:b::c:'), ['a:b', 'c:']],
  ['stops when the text ends inside a false start', split('-=>|=', 'a=b-='), ['a', 'b-=']],
]);

expectTokens([
  [
    'ends a value that is cut short after the separator',
    { ...split(' +', ['oak  ash', 'b']), filter: ['limit'] },
    ['oak 0-3 word @0', 'b 6-7 word @101'],
  ],
]);

expectRefusals([['refuses a malformed pattern', split('"a'), 'this " needs a closing "']]);
