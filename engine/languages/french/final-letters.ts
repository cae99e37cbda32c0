import { isLetter } from '../../text/unicode.ts';
import type { Word } from '../stemming/word.ts';

/** Drops each of these letters in turn if the word then ends in it, and lastly one half of a double letter. */
export function trimFinalLetters(word: Word, finals: string): void {
  for (let i = 0; i < finals.length; i++) if (word.at(word.length - 1) === finals.charCodeAt(i)) word.removeLast();
  if (word.endsInDouble() && isLetter(word.at(word.length - 1))) word.removeLast();
}
