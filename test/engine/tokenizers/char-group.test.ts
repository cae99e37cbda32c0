import { expectAttributes, expectRefusals, expectTerms } from '../../support/examples.ts';

const on = (tokenize_on_chars, options) => ({ tokenizer: { type: 'char_group', tokenize_on_chars, ...options } });

expectTerms([
  ['splits nowhere by default', { tokenizer: 'char_group', text: 'red oak' }, ['red oak']],
  ['splits at single characters', { ...on(['-', '\\']), text: 'a-b\\c d' }, ['a', 'b', 'c d']],
  ['splits at white space and digits', { ...on(['whitespace', 'digit']), text: 'a\tb٣c-d' }, ['a', 'b', 'c-d']],
  ['splits at letters and symbols', { ...on(['letter', 'symbol']), text: '1é2🌲3!4' }, ['1', '2', '3!4']],
  ['splits at punctuation', { ...on('punctuation'), text: '«a»_b+c' }, ['a', 'b+c']],
  ['reads escapes', { ...on(['\\n', '\\\\', '\\u00e9', '\\u78']), text: 'a\nb\\cédxn' }, ['a', 'b', 'c', 'd', 'n']],
  ['cuts long runs', { ...on(['-'], { max_token_length: 3 }), text: 'poplars-a' }, ['pop', 'lar', 's', 'a']],
]);

expectAttributes([
  ['shows no term frequency', { ...on([]), text: 'a' }, [{ token: 'a', bytes: '[61]', positionLength: 1 }]],
]);

expectRefusals([
  ['suggests a kind', on(['digits']), 'did you mean [digit]?'],
  ['refuses an empty item', on(['']), '[tokenize_on_chars] cannot hold []'],
  ['refuses an unknown escape', on(['\\q']), 'cannot hold [\\q]'],
  ['refuses a long number', on(['\\u1F332']), 'cannot hold [\\u1F332]'],
  ['refuses a character beyond the BMP', on(['🌲']), 'one character up to U+FFFF'],
]);
