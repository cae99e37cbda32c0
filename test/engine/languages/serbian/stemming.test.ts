import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'serbian', [
  ['stems both alphabets alike', 'градовима gradovima љубави', 'gradov gradov ljubav'],
  ['reads Ijekavian as Ekavian', 'mlijeko mleko pjesma', 'mlek mlek pesm'],
  ['reads dj as đ', 'medjama međama', 'međ međ'],
  ['undoes alternations', 'predlozima momaca', 'predlog momc'],
  ['has rules for words without diacritics', 'radoscu čadoscu radošću', 'radost čadosc radost'],
  ['takes r for a syllable', 'prstima crkvama rt', 'prst crkv rt'],
]);

expectTerms([
  [
    'serbian_normalization writes bare Latin',
    { tokenizer: 'whitespace', filter: ['serbian_normalization'], text: 'ђурђевак џеп њива čaša žeđ Ђак' },
    ['djurdjevak', 'dzep', 'njiva', 'casa', 'zedj', 'Ђak'],
  ],
  [
    'serbian_normalization works in a normalizer',
    { filter: ['serbian_normalization'], text: 'жута кућа' },
    ['zuta kuca'],
  ],
  [
    'the serbian analyzer stems, then normalizes',
    { analyzer: 'serbian', text: 'Ђаци и учитељи путују градовима' },
    ['djac', 'ucitelj', 'putuj', 'gradov'],
    { oursOnly: true },
  ],
]);
