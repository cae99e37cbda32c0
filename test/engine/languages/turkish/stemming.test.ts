import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'turkish', [
  ['removes noun suffixes', 'bahçelerimizden kapısında arabayla güzelce', 'bahçe kapı araba güzel'],
  ['removes predicate suffixes', 'öğretmenmişsiniz evdeyken güzeldir yorgunmuşcasına', 'öğretme ev güzel yorgu'],
  ['stops after the plural of a verb', 'kitaptılar evimdeler', 'kitap evimde'],
  ['follows chains of -ki', 'evdekilerdeki masadakilerden', 'ev masa'],
  ['keeps a case that follows -ki', 'masadakinde masadakine', 'masande masane'],
  ['checks vowel harmony', 'saatler kalpler', 'saatler kalpler'],
  ['mends the last consonant', 'kitabı ağacı çocuğu kedim', 'kitap ağaç çocuk kedi'],
  ['leaves one syllable and reserved words', 'dağ adı soyadı', 'dağ ad soyad'],
]);

expectTerms([
  [
    'the turkish analyzer drops stop words and stems',
    { analyzer: 'turkish', text: "IŞIKLAR ve İstanbul'daki bahçelerimiz" },
    ['ışık', 'istanbul', 'bahçe'],
  ],
  [
    'a very long chain of suffixes is removed whole',
    {
      tokenizer: 'keyword',
      filter: [{ type: 'snowball', language: 'Turkish' }],
      text: `ev${'lerdeki'.repeat(50_000)}`,
    },
    ['ev'],
    { oursOnly: true },
  ],
]);
