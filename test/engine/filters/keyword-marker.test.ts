import { expectAttributes, expectRefusals, expectTerms } from '../../support/examples.ts';

const chain = (options) => ({
  tokenizer: 'whitespace',
  filter: [{ type: 'keyword_marker', ...options }, 'porter_stem'],
  text: 'oaks Oaks soaks',
});

expectTerms([
  ['protects listed words', chain({ keywords: ['oaks'] }), ['oaks', 'Oak', 'soak']],
  ['ignores case on request', chain({ keywords: 'OAKS, elms', ignore_case: true }), ['oaks', 'Oaks', 'soak']],
  ['lowers only the list for keywords_case', chain({ keywords: 'Oaks', keywords_case: true }), ['oaks', 'Oak', 'soak']],
  [
    'matches a pattern to whole terms',
    chain({ keywords_pattern: 'o|o.*', ignore_case: true }),
    ['oaks', 'Oak', 'soak'],
  ],
  ['reads a file', chain({ keywords_path: 'k.txt' }), ['oak', 'Oak', 'soaks'], { files: { 'k.txt': '# x\nsoaks\n' } }],
]);

expectAttributes([
  [
    'leaves an earlier mark',
    {
      tokenizer: 'whitespace',
      filter: ['oak', 'elm'].map((word) => ({ type: 'keyword_marker', keywords: [word] })),
      attributes: ['keyword'],
      text: 'oak ash',
    },
    [
      { token: 'oak', keyword: true },
      { token: 'ash', keyword: false },
    ],
  ],
]);

expectRefusals([
  ['needs words or a pattern', chain({}), '[keywords], [keywords_path] or [keywords_pattern] is required'],
  ['refuses both', chain({ keywords: ['a'], keywords_pattern: 'a' }), 'cannot be given with'],
]);
