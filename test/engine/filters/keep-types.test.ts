import { expectRefusals, expectTerms } from '../../support/examples.ts';

const chain = (options, text) => ({ tokenizer: 'whitespace', filter: [{ type: 'keep_types', ...options }], text });

expectTerms([
  ['keeps the listed types', chain({ types: ['word'] }, 'oak'), ['oak']],
  ['drops the others', chain({ types: ['<NUM>', 'WORD'] }, 'oak'), []],
  ['can drop the listed types', chain({ types: 'word', mode: 'Exclude' }, 'oak'), []],
  ['then keeps the others', chain({ types: ['<NUM>'], mode: 'exclude' }, 'oak'), ['oak']],
]);

expectRefusals([['needs types', chain({}, 'a'), '[types] is required']]);
