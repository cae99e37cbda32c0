import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const split = (text, options = {}) => ({ tokenizer: { type: 'classic', ...options }, text });

expectTerms([
  ['splits at hyphens unless every second part has a digit', split('saw-mill x-9-y-z'), ['saw', 'mill', 'x-9-y', 'z']],
  ['keeps Hangul and Thai runs', split('나무 ต้นไม้'), ['나무', 'ต้นไม้']],
  ['knows only the letters of Unicode 3.0', split('a\u0221b 𝒜 🌲'), ['a', 'b']],
  ['keeps a token longer than its buffer', split('k'.repeat(9000), { max_token_length: 9000 }), ['k'.repeat(9000)]],
]);

expectTokens([
  [
    'types its tokens',
    split("elm o'er N.B. R&D ida@mill.org mill.org 3/4 森"),
    [
      'elm 0-3 <ALPHANUM> @0',
      "o'er 4-8 <APOSTROPHE> @1",
      'N.B. 9-13 <ACRONYM> @2',
      'R&D 14-17 <COMPANY> @3',
      'ida@mill.org 18-30 <EMAIL> @4',
      'mill.org 31-39 <HOST> @5',
      '3/4 40-43 <NUM> @6',
      '森 44-45 <CJ> @7',
    ],
  ],
  ['counts the dot after a host in its offsets only', split('mill.org.'), ['mill.org 0-9 <HOST> @0']],
  [
    'leaves gaps for long tokens',
    split(['birch elm birch', 'oak'], { max_token_length: 3 }),
    ['elm 6-9 <ALPHANUM> @1', 'oak 16-19 <ALPHANUM> @103'],
  ],
]);

expectRefusals([['refuses a length of zero', split('a', { max_token_length: 0 }), '[max_token_length] must be']]);
