// A user dictionary lists nouns, one a line: the word, and then its parts if it is a compound.
import type { Rule } from '../component/rules.ts';
import type { LexiconEntry } from '../text/lattice/lexicon.ts';
import { splitLines } from '../text/rule-file.ts';
import { trimControls } from '../text/strings.ts';
import { hasFinalConsonant, isHangul } from './characters.ts';
import { encodeDetails } from './details.ts';

const SPACES = /[ \t\v\f]+/;
const MAX_PARTS = 10_000;

// The contexts that the reference gives a user's noun. A quirk: they are not those of its dictionary's plain nouns.
const LEFT_ID = 1781;
const RIGHT_IDS = { notHangul: 3533, vowel: 3534, consonant: 3535 };

/** A quirk: the last character of the whole line decides, even a space before a comment. */
function rightIdOf(line: string): number {
  const last = line.charCodeAt(line.length - 1);
  if (!isHangul(last)) return RIGHT_IDS.notHangul;
  return hasFinalConsonant(last) ? RIGHT_IDS.consonant : RIGHT_IDS.vowel;
}

function nounEntry(line: string, surface: string, parts: readonly string[]): LexiconEntry {
  const details = encodeDetails({
    type: parts.length === 0 ? 'MORPHEME' : 'COMPOUND',
    leftTag: 'NNG',
    rightTag: 'NNG',
    reading: null,
    morphemes: parts.map((form) => ({ form, tag: 'NNG' })),
  });
  return { surface, leftId: LEFT_ID, rightId: rightIdOf(line), cost: 0, ...details };
}

/**
 * The entries of the good lines; `onBadRule` hears of each other one. Of a word's lines only the first is read.
 * A quirk: only the lengths of the parts count, and their text is cut from the word.
 */
export function parseUserDictionary(
  rules: readonly Rule[],
  onBadRule: (rule: Rule, cause: string) => void,
  onDuplicate?: (rule: Rule, word: string) => void,
): LexiconEntry[] {
  const entries = new Map<string, LexiconEntry>();
  for (const rule of rules) {
    for (const written of splitLines(rule.text)) {
      const [line] = written.split('#', 1);
      if (trimControls(line) === '') continue;
      const [surface, ...parts] = line.split(SPACES, MAX_PARTS + 2);
      if (parts.at(-1) === '') parts.pop();
      if (entries.has(surface)) {
        onDuplicate?.(rule, surface);
      } else if (surface === '') {
        onBadRule(rule, 'it starts with a space; put the word first');
      } else if (parts.length > MAX_PARTS) {
        onBadRule(rule, `a word may have at most ${MAX_PARTS} parts`);
      } else if (parts.join('').length > surface.length) {
        onBadRule(rule, 'the parts are longer than the word; write the word without spaces, and then its parts');
      } else {
        entries.set(surface, nounEntry(line, surface, parts));
      }
    }
  }
  return [...entries.values()];
}
