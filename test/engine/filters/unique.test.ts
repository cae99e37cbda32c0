import { expectTerms, expectTokens } from '../../support/examples.ts';

const chain = (options, text) => ({ tokenizer: 'whitespace', filter: [{ type: 'unique', ...options }], text });

expectTokens([
  [
    'drops repeats without a gap',
    chain({}, 'oak elm oak ash'),
    ['oak 0-3 word @0', 'elm 4-7 word @1', 'ash 12-15 word @2'],
  ],
]);

expectTerms([
  ['starts afresh with each value', chain({}, ['oak oak', 'oak']), ['oak', 'oak']],
  [
    'can keep to one position',
    { ...chain({}, 'oak oak'), filter: ['keyword_repeat', { type: 'unique', only_on_same_position: true }] },
    ['oak', 'oak'],
  ],
]);
