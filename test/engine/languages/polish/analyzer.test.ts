import { expectTerms, expectTokens } from '../../../support/examples.ts';

const stem = (text) => ({ tokenizer: 'whitespace', filter: ['polish_stem'], text });

expectTerms([
  [
    'stems nouns and adjectives',
    stem('kluczami pudełku ogrodach miejskich żółtego'),
    ['klucza', 'pudełko', 'ogroda', 'miejski', 'żółty'],
  ],
  ['stems verbs', stem('zdążylibyśmy przygotowali słuchając'), ['zdążyć', 'przygotować', 'słuchający']],
  ['edits the start of a word too', stem('najmłodsi najważniejszego nieznanych'), ['najmłodsi', 'ważny', 'nieznany']],
  ['leaves words of two letters, and other scripts', stem('są by ёжик 𝒜𝒜'), ['są', 'by', 'ёжик', '𝒜𝒜']],
  [
    'guesses at words that it never learned',
    stem('ami ach owi zzzami blorpowaniem'),
    ['ami', 'ach', 'ów', 'zzząć', 'blorpować'],
  ],
  [
    'leaves keywords',
    { tokenizer: 'whitespace', filter: ['keyword_repeat', 'polish_stem'], text: 'kluczami' },
    ['kluczami', 'klucza'],
  ],
  [
    'drops Polish stop words by case',
    { tokenizer: 'whitespace', filter: ['polish_stop'], text: 'Oraz jeż oraz the' },
    ['Oraz', 'jeż', 'the'],
  ],
  [
    'adds words to the Polish list',
    {
      tokenizer: 'whitespace',
      filter: [{ type: 'polish_stop', stopwords: ['_polish_', 'jeż'], ignore_case: true }],
      text: 'Oraz JEŻ kret',
    },
    ['kret'],
  ],
]);

expectTokens([
  [
    'analyzes a sentence',
    { analyzer: 'polish', text: 'Żurawie wróciły na rozlewiska' },
    ['żurawa 0-7 <ALPHANUM> @0', 'wrócić 8-15 <ALPHANUM> @1', 'rozlewisko 19-29 <ALPHANUM> @3'],
  ],
]);
