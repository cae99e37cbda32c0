import { rslpSteps } from '../rslp/steps.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { translate } from '../stemming/substitutions.ts';

const stepsFor = rslpSteps('portuguese');
const removeAccents = translate('àáâãäåçèéêëìíîïñòóôõöùúûüýÿ', 'aaaaaaceeeeiiiinooooouuuuyy');

export const stemMinimalPortuguese = defineStemmer((word, run) => stepsFor(run).plural(word));

export const stemPortugueseRslp = defineStemmer((word, run) => {
  const { plural, adverb, feminine, augmentative, noun, verb, vowel } = stepsFor(run);
  plural(word);
  adverb(word);
  feminine(word);
  augmentative(word);
  if (!noun(word) && !verb(word)) vowel(word);
  removeAccents(word);
});
