import { expectTerms, expectTokens } from '../../support/examples.ts';

const filtered = (text, tokenizer = 'classic') => ({ tokenizer, filter: ['classic'], text });

expectTerms([
  ['removes the possessive in either case', filtered("Ida's JON'S o'er"), ['Ida', 'JON', "o'er"]],
  ['leaves the dots of hosts', filtered('mill.org'), ['mill.org']],
  ['leaves the tokens of other tokenizers', filtered("Ida's N.B.", 'keyword'), ["Ida's N.B."]],
]);

expectTokens([['removes the dots of an acronym, and keeps its offsets', filtered('N.B.'), ['NB 0-4 <ACRONYM> @0']]]);
