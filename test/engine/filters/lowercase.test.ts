import { expectRefusals, expectTerms } from '../../support/examples.ts';

const lower = (language, ...text) => ({ tokenizer: 'keyword', filter: [{ type: 'lowercase', language }], text });

expectTerms([
  ['lowers every script', lower(undefined, 'Oak', 'ДУБ', '𐐀𐐁', ''), ['oak', 'дуб', '𐐨𐐩', '']],
  ['maps each code point alone', lower(undefined, 'ΔΡΥΣ', 'İZMİR'), ['δρυσ', 'izmir']],
  ['serves in a normalizer', { filter: ['lowercase'], text: 'Tall Oak' }, ['tall oak']],
  ['Greek loses accents and final sigma', lower('greek', 'Κήπος', 'ΠΡΩΪΝΌ', 'ΐΰ', 'É'), ['κηποσ', 'πρωινο', 'ιυ', 'é']],
  ['Greek maps the unassigned capital to final sigma', lower('greek', '\u03a2'), ['ς']],
  [
    'Irish marks a prefix',
    lower('irish', 'nÉan', 'tUisce', 'TUisce', 'tSráid'),
    ['n-éan', 't-uisce', 'tuisce', 'tsráid'],
  ],
  ['Irish leaves capitals beyond the BMP', lower('irish', 'A𐐀'), ['a𐐀']],
  ['Turkish has two letters i', lower('Turkish', 'IRMAK', 'İNCİ'), ['ırmak', 'inci']],
  [
    'Turkish finds a combining dot among the marks of I',
    lower('turkish', 'I\u0316\u0307\u0307L', 'I\u0316L\u0307', 'i\u0307'),
    ['i\u0316l', 'ı\u0316l\u0307', 'i\u0307'],
  ],
]);

expectRefusals([['refuses other languages', lower('danish', 'a'), 'use one of greek, irish, turkish']]);
