import { expectAttributes, expectRefusals } from '../../support/examples.ts';

const chain = (options, text) => ({
  tokenizer: 'whitespace',
  filter: [{ type: 'delimited_term_freq', ...options }],
  text,
  attributes: ['termFrequency'],
});

expectAttributes([
  [
    'reads a frequency where there is one',
    chain({}, 'oak|12 elm'),
    [
      { token: 'oak', termFrequency: 12 },
      { token: 'elm', termFrequency: 1 },
    ],
  ],
  ['takes another delimiter', chain({ delimiter: '^' }, 'a|b^3'), [{ token: 'a|b', termFrequency: 3 }]],
]);

expectRefusals([
  ['refuses a frequency of 0', chain({}, 'oak|0'), 'the frequency of [oak|0]'],
  ['refuses a plus sign', chain({}, 'oak|+1'), 'the frequency of [oak|+1]'],
]);
