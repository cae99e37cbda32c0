// The adaptation of RSLP to Galician, "Regras do lematizador para o galego".
import { rslpSteps } from '../rslp/steps.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { translate } from '../stemming/substitutions.ts';

const stepsFor = rslpSteps('galician');
const removeAccents = translate('áéêíóú', 'aeeiou');

export const stemMinimalGalician = defineStemmer((word, run) => stepsFor(run).plural(word));

export const stemGalician = defineStemmer((word, run) => {
  const { plural, unification, adverb, augmentative, noun, verb, vowel } = stepsFor(run);
  plural(word);
  unification(word);
  adverb(word);
  // These suffixes pile up, and each rule shortens the word.
  while (augmentative(word));
  if (!noun(word)) verb(word);
  vowel(word);
  removeAccents(word);
});
