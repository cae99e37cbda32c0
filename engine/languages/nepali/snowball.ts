// https://snowballstem.org/algorithms/nepali/stemmer.html
import { suffixes } from '../stemming/affix-rules.ts';
import { after, not } from '../stemming/conditions.ts';
import { defineStemmer } from '../stemming/stemmer.ts';

const INFLECTIONS = `
  छ इछ एछ छु छे छौ थी थे दा दी दै दो
  नु ने यो यौ िछ ेछ इछौ इदा इदै इदो इयो इस्
  एका एकी एकै एको एछु एछौ छन् छस् थिए नेछ पर् भयो
  हरु हरू िछौ िदा िदै िदो ियो िस् ेका ेकी ेकै ेको
  ेछु ेछौ इएका इएकी इएको इछन् इछस् इन्छ एछन् एछस् छिन् छेस्
  छ्यौ थिन् थियो थियौ थिस् थ्यो थ्यौ दियो देखि देखी नेका नेकै
  नेको नेछु नेछौ माथि लान् होस् िएका िएकी िएको िछन् िछस् िन्छ
  ेछन् ेछस् थिइस् नेछन् नेछस् हुनेछ हुन्छ
`;

const removePostposition = suffixes([
  ['मा मै ले रत लाइ लाई सँग संग पछि सँगै मार्फत द्वारा', ''],
  // After the vowel e, these belong to a participle.
  ['का कि की कै को', { when: not(after('ए े')), to: '' }],
]);
const removeFinalSign = suffixes([
  ['ँ ं', { when: after('यौ छौ नौ थे'), to: '' }],
  ['ै', { when: after('त्र'), to: '' }],
]);
const removeInflection = suffixes([[INFLECTIONS, '']]);

export const stemSnowballNepali = defineStemmer((word) => {
  removePostposition(word);
  do removeFinalSign(word);
  while (removeInflection(word));
});
