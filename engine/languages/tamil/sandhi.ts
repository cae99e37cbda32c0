// Tamil changes sounds where a stem meets a suffix. These steps undo that, once the suffix is gone.
import { type Rule, suffixes } from '../stemming/affix-rules.ts';
import { after, either, not } from '../stemming/conditions.ts';
import type { Step } from '../stemming/stemmer.ts';

/** The dot that takes the vowel from a consonant. */
export const PULLI = '்';

export const afterVowelSign = after('ா ி ீ ு ூ ெ ே ை');
export const afterHardConsonant = after('க ச ட த ப ற');

const JOINTS: readonly Rule[] = [
  ['ய வ வ் ந் ந்த ந்த்', ''],
  ['ய்', { when: after('ி ீ ை'), to: '' }],
  ['ட்க் ட்ப்', 'ள்'],
  ['ற்க் ன்ற்', 'ல்'],
  ['ட்ட்', 'டு'],
  ['ுக் ுக்க்', PULLI],
  ['னு', { when: not(afterVowelSign), to: '' }],
  ['ங்', { when: after('ை ்'), to: '' }, 'ம்'],
];
const OBLIQUE_JOINT: Rule = ['த்த்', { when: not(after('ை')), to: 'ம்' }];

const BARE_HARD_CONSONANTS = 'க் ச் ட் த் ப் ற்';

const removeBareConsonants = suffixes([
  [BARE_HARD_CONSONANTS, { to: '', next: suffixes([[BARE_HARD_CONSONANTS, '']]) }],
  ['ஞ் ண் ந் ன் ம் ய் ர் ல் ள் ழ் வ்', { when: after(PULLI), to: '' }],
  [PULLI, { when: either(afterVowelSign, after(PULLI)), to: '' }],
]);

function mendEndingBy(joints: readonly Rule[]): Step {
  const undoJoint = suffixes(joints);
  return (word) => word.length > 3 && (undoJoint(word) || removeBareConsonants(word));
}

export const mendEnding = mendEndingBy(JOINTS);
/** For a word that has lost a case suffix. */
export const mendObliqueEnding = mendEndingBy([...JOINTS, OBLIQUE_JOINT]);
