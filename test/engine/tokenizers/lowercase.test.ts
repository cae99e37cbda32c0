import { expectTerms, expectTokens } from '../../support/examples.ts';

const tokenizer = 'lowercase';

expectTerms([['lowercases each letter alone', { tokenizer, text: 'ΔΑΣΟΣ İZ 𐐀' }, ['δασοσ', 'iz', '𐐨']]]);

expectTokens([['splits as letter does', { tokenizer, text: 'Red4OAK.' }, ['red 0-3 word @0', 'oak 4-7 word @1']]]);
