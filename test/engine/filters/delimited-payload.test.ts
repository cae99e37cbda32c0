import { expectAttributes, expectRefusals } from '../../support/examples.ts';

const chain = (options, text) => ({
  tokenizer: 'whitespace',
  filter: [{ type: 'delimited_payload', ...options }],
  text,
  attributes: ['payload'],
});
const floats = (behaviour, ...pairs) => [
  behaviour,
  chain({}, pairs.map(([written]) => `a|${written}`).join(' ')),
  pairs.map(([, payload]) => ({ token: 'a', payload })),
];

expectAttributes([
  [
    'stores a float, or nothing',
    chain({}, 'oak|1.5 elm'),
    [
      { token: 'oak', payload: '[3f c0 0 0]' },
      { token: 'elm', payload: null },
    ],
  ],
  floats(
    "reads Java's literals",
    ['-.5e1f', '[c0 a0 0 0]'],
    ['0x1.8p1', '[40 40 0 0]'],
    ['-NaN', '[7f c0 0 0]'],
    ['1e39', '[7f 80 0 0]'],
  ),
  floats(
    'rounds once',
    ['16777217', '[4b 80 0 0]'],
    ['16777217.0000000000001', '[4b 80 0 1]'],
    ['16777218.9999999999999', '[4b 80 0 1]'],
    ['0x1.0000010000000001p0', '[3f 80 0 1]'],
  ),
  [
    'stores whole numbers',
    chain({ encoding: 'int' }, 'a|-2 b|٣'),
    [
      { token: 'a', payload: '[ff ff ff fe]' },
      { token: 'b', payload: '[0 0 0 3]' },
    ],
  ],
  [
    'stores text, from the first delimiter on',
    chain({ encoding: 'identity', delimiter: '/' }, 'a/é/ b/'),
    [
      { token: 'a', payload: '[c3 a9 2f]' },
      { token: 'b', payload: '[]' },
    ],
  ],
  ['takes an unknown encoding for float', chain({ encoding: 'INT' }, 'a|2'), [{ token: 'a', payload: '[40 0 0 0]' }]],
]);

expectRefusals([
  ['refuses a payload that is no float', chain({}, 'oak|tall'), 'the payload of [oak|tall] is no float'],
  ['refuses a whole number beyond 32 bits', chain({ encoding: 'int' }, 'a|2147483648'), 'is no int'],
  ['refuses an empty delimiter', chain({ delimiter: '' }, 'a'), '[delimiter] must be a character'],
]);
