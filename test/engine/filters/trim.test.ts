import { expectTerms, expectTokens } from '../../support/examples.ts';

const chain = (text) => ({ tokenizer: 'keyword', filter: ['trim'], text });

expectTokens([['leaves the offsets', chain(' tall oak\t'), ['tall oak 0-10 word @0']]]);

expectTerms([
  ['keeps a token that becomes empty', chain(' \n'), ['']],
  ['leaves no-break spaces', chain('\u2003\u00a0oak\u001f'), ['\u00a0oak']],
]);
