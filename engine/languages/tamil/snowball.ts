// https://snowballstem.org/algorithms/tamil/stemmer.html
import { prefixes, suffixes } from '../stemming/affix-rules.ts';
import { after, not, stemOfAtLeast } from '../stemming/conditions.ts';
import { defineStemmer, type Step } from '../stemming/stemmer.ts';
import type { Word } from '../stemming/word.ts';
import { afterHardConsonant, afterVowelSign, mendEnding, mendObliqueEnding, PULLI } from './sandhi.ts';

const isLong = (word: Word): boolean => word.length > 4;
const IF_LONG = { when: isLong };

const removeGlide = prefixes([
  ['வு', 'உ'],
  ['வூ', 'ஊ'],
  ['வொ', 'ஒ'],
  ['வோ', 'ஓ'],
]);

/** These prefixes are a vowel, and the double of the stem's first consonant. */
function prefixOf(vowels: string): Step {
  const list = [...vowels].flatMap((vowel) => [...'கஙசஞதநபமயவ'].map((consonant) => vowel + consonant + PULLI));
  return prefixes([[list.join(' '), { to: '', next: removeGlide }]]);
}

const removeQuestionPrefix = prefixOf('எ');
const removePronounPrefix = prefixOf('அஇஉ');
const removeQuestionSuffix = suffixes([['ா ே ோ', PULLI]]);
const removeUm = suffixes([['ும்', { to: PULLI, next: mendEnding }]], IF_LONG);

const removeAttachedWord = suffixes(
  [
    ['ென ாகி ுடை ாகிய ிடம் ுடன் ுடைய ுள்ள ின்றி ில்லை ெனும் ென்று', PULLI],
    ['ல்ல', { when: not(afterVowelSign), to: PULLI }],
    ['தான படி படு பட்ட விடு குரிய பட்டண பட்டு பற்றி படிதான பட்டது விட்டு ெல்லாம்', ''],
  ],
  IF_LONG,
);

const removeCaseMarker = suffixes(
  [
    ['னை கண் கீழ் முன் மேற் மேல்', ''],
    ['விட ால் ிற் ில் ுடை ுள் ொடு ோடு ாமல் ின்று ிருந்து', PULLI],
    ['ின்', { when: not(after('ம')), to: PULLI }],
    ['ிடம்', { when: stemOfAtLeast(3), to: PULLI }],
    ['ல்', { when: not(afterVowelSign), to: PULLI }],
    ['து', { when: not(afterVowelSign), to: '' }],
    ['ீ', 'ி'],
    ['ை', { when: (word, at) => !afterHardConsonant(word, at) || word.endsWith(PULLI, at - 1), to: PULLI }],
  ],
  IF_LONG,
);
const removeObliqueMarker = suffixes([['ின்', PULLI]]);

const removePlural = suffixes([
  ['ுங்கள்', { when: afterHardConsonant, to: 'ுங்' }, PULLI],
  ['ற்கள்', 'ல்'],
  ['ட்கள்', 'ள்'],
  ['கள்', ''],
]);
const removeCommand = suffixes([['பி வி', '']], IF_LONG);

const ENDINGS_FROM_CONSONANT = `
  க த ன ப ய னை வை னன் னம் னர்
  னள் படு பன் பம் பர் பள் வர் வள் கும் தும்
  னான் னார் னாள் னென் மார் மின் றும் ிற்று கொண்டிர்
`;

const removeVerbEnding = suffixes([
  [ENDINGS_FROM_CONSONANT, ''],
  ['ா ாம் ாய் ார் ாள் ீர் ெம் ேன் ேம் ோம் டும் னிர் ீயர்', PULLI],
  ['வன்', { when: not(after('அ ஆ இ ஈ உ ஊ எ ஏ ஐ ஒ ஓ ஔ')), to: '' }],
  ['து', { when: not(afterVowelSign), to: '' }],
  ['ான்', { when: not(after('ச')), to: PULLI }],
  ['கு', { when: after(PULLI), to: '' }],
]);
const removePresentMarker = suffixes([['கிற கிற் கின்ற கின்ற் ாநின்ற ாநின்ற்', '']]);

function repeat(step: Step, word: Word): void {
  while (step(word));
}

function removeTenses(word: Word, mend: Step): void {
  let changed = true;
  while (changed && isLong(word)) {
    const hadEnding = removeVerbEnding(word);
    changed = removePresentMarker(word) || hadEnding;
    repeat(mend, word);
  }
}

export const stemSnowballTamil = defineStemmer((word) => {
  mendEnding(word);
  if (!isLong(word)) return;
  removeQuestionPrefix(word);
  removePronounPrefix(word);
  if (isLong(word)) {
    removeQuestionSuffix(word);
    repeat(mendEnding, word);
  }
  removeUm(word);
  if (removeAttachedWord(word)) repeat(mendEnding, word);
  const hadCase = removeCaseMarker(word);
  if (hadCase) {
    removeObliqueMarker(word);
    repeat(mendObliqueEnding, word);
  }
  removePlural(word);
  removeCommand(word);
  removeTenses(word, hadCase ? mendObliqueEnding : mendEnding);
});
