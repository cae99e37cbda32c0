import { expectTerms } from '../../support/examples.ts';

const chain = (text) => ({ tokenizer: 'whitespace', filter: ['uppercase'], text });

expectTerms([
  ['raises every script', chain('oak дуб 𐐨'), ['OAK', 'ДУБ', '𐐀']],
  ['never makes two letters of one', chain('weiß ﬁr'), ['WEIß', 'ﬁR']],
]);
