// Lucene's Brazilian stemmer: a variant of an early Snowball Portuguese that works on words without accents.
import { fullLowerCase } from '../../text/full-case.ts';
import { isLetter } from '../../text/unicode.ts';
import { KEEP, suffixes } from '../stemming/affix-rules.ts';
import { after, all, inR1, inR2, inRV } from '../stemming/conditions.ts';
import { letters } from '../stemming/letters.ts';
import { RV } from '../stemming/regions.ts';
import { markRomanceRegions } from '../stemming/romance.ts';
import { defineStemmer, type Stemmer } from '../stemming/stemmer.ts';
import { translate } from '../stemming/substitutions.ts';
import type { Word } from '../stemming/word.ts';

const VOWELS = letters('aeiou');
const PUNCTUATION = letters(`"'-,;.?!`);
const SHORTEST_WORD = 3;
const LONGEST_WORD = 29;

const removeAccents = translate('áâãéêíóôõúüçñ', 'aaaeeiooouucn');

const removeStandardSuffix = suffixes(
  [
    [
      `eza ezas ico ica icos icas ismo ismos avel ivel ista istas oso osa osos osas amento amentos imento imentos
       ador adora adoras adores acao acoes mente idade idades iva ivo ivas ivos`,
      { when: inR2, to: '' },
    ],
    ['logia', { when: inR2, to: 'log' }],
    // A quirk: the plural counts as removed, and stays.
    ['logias', { when: inR2 }],
    ['ucion uciones', { when: inR2, to: 'u' }],
    ['encia encias', { when: inR2, to: 'ente' }],
    ['amente', { when: inR1, to: '' }],
    ['ira iras', { when: all(inRV, after('e')), to: 'ir' }],
  ],
  { orShorter: true },
);

const VERB_SUFFIXES = `
  ada ida ado ido adas idas ados idos ando endo indo ar er ir ear
  ia aria eria iria ara era asse esse isse aste este iste ei arei erei irei eu iu ou arao erao irao
  am iam ariam eriam iriam aram eram iram avam em arem erem irem assem essem issem
  as ias arias erias irias aras eras iras avas es ardes erdes irdes ares eres ires asses esses isses astes estes istes
  is ais eis ieis arieis erieis irieis areis ereis ireis asseis esseis isseis aveis
  amos aramos eramos iramos avamos iamos ariamos eriamos iriamos emos aremos eremos iremos assemos essemos issemos
  imos armos ermos irmos`;

// A quirk: -ira too counts as removed, and stays.
const removeVerbSuffix = suffixes(
  [
    [VERB_SUFFIXES, ''],
    ['ira', KEEP],
  ],
  { within: RV },
);
const removeResidualSuffix = suffixes(
  [
    ['os a i o', ''],
    ['gue', 'g'],
    ['cie', 'c'],
  ],
  { within: RV },
);

function isAllLetters(word: Word): boolean {
  for (let i = 0; i < word.length; i++) if (!isLetter(word.at(i))) return false;
  return true;
}

const stemLowerCase = defineStemmer((word) => {
  removeAccents(word);
  if (!isAllLetters(word)) return;
  markRomanceRegions(word, VOWELS);
  // A quirk: where RV would be empty, it starts after the third letter.
  if (word.rv === word.length) word.rv = 3;
  // A quirk: a final -e goes only from a word that came with one in RV, though it need not be the same one.
  const losesFinalE = word.rv < word.length && word.endsWith('e');
  if (!removeStandardSuffix(word) && !removeVerbSuffix(word)) removeResidualSuffix(word);
  if (losesFinalE && word.endsWith('e')) word.removeLast();
});

/** A mark of punctuation goes from each end. A word too short or too long keeps even its capitals and accents. */
export const stemBrazilian: Stemmer = (term, run) => {
  const start = PUNCTUATION.has(term.charCodeAt(0)) ? 1 : 0;
  const end = PUNCTUATION.has(term.charCodeAt(term.length - 1)) ? -1 : undefined;
  const bare = fullLowerCase(term).slice(start, end);
  return bare.length < SHORTEST_WORD || bare.length > LONGEST_WORD ? term : stemLowerCase(bare, run);
};
