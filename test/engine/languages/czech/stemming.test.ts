import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'czech', [
  ['removes cases and possessives', 'kuřatech hradem ženami otcův matčin', 'kuř hrad žn otcov matk'],
  ['hardens the last consonant', 'kluci knize čeští němečtí', 'kluk knih česk německ'],
  ['levels the last vowel', 'zámek dům ůl pes', 'zámk dom ůl ps'],
  ['leaves three letters', 'oči lesy', 'oči ls'],
]);

expectTerms([
  [
    'the czech analyzer drops stop words and stems',
    { analyzer: 'czech', text: 'Procházeli jsme se starými městy' },
    ['procházl', 'star', 'měst'],
  ],
  [
    'czech_stem spares keywords',
    { tokenizer: 'whitespace', filter: ['keyword_repeat', 'czech_stem'], text: 'hradech ženami' },
    ['hradech', 'hrad', 'ženami', 'žn'],
  ],
]);
