import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const chain = (options, text) => ({ tokenizer: 'whitespace', filter: [{ type: 'fingerprint', ...options }], text });

expectTokens([
  [
    'spans the value, and leaves a gap',
    chain({}, [' oak elm oak ', 'ash']),
    ['elm oak 0-13 fingerprint @0', 'ash 14-17 fingerprint @102'],
  ],
  [
    'gives nothing above the size',
    chain({ max_output_size: 7 }, ['oak pine', 'oak elm']),
    ['elm oak 9-16 fingerprint @101'],
  ],
]);

expectTerms([
  ['sorts by UTF-16 units', chain({ separator: '+' }, 'ｚ 𝒜 a Z'), ['Z+a+𝒜+ｚ']],
  ['gives nothing for no tokens', chain({}, ' '), []],
  [
    'puts no separator after an empty term',
    { ...chain({}, "oak 's elm"), filter: ['apostrophe', 'fingerprint'] },
    ['elm oak'],
  ],
]);

expectRefusals([
  ['refuses a long separator', chain({ separator: '--' }, 'a'), '[separator] must be a single character'],
]);
