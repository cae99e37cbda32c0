import type { Budget } from '../budget.ts';
import { DEAD, type Dfa, START, step } from '../text/automaton/dfa.ts';
import { isHighSurrogate } from '../text/strings.ts';

const BLOCK_SIZE = 1024;

/** A step outside ASCII is a binary search. */
const STEPS_PER_REREAD = 3;

/**
 * A quirk: the reference reads in blocks, and sets aside the text that it read too far and cannot step back over
 * within a block. Cut short, it counts that text as read. This follows where the text set aside ends.
 */
class Overread {
  end = 0;
  #blockStart = 0;
  #exhausted = false;

  /** `from` lies past the text when the reference tried to read there. */
  stepBack(from: number, to: number, textLength: number): void {
    if (from < this.end) return;
    this.#exhausted ||= from > textLength;
    this.#blockStart = Math.max(this.#blockStart, from - 1 - ((from - 1) % BLOCK_SIZE));
    if (this.#exhausted || to < this.#blockStart) this.end = Math.min(from, textLength);
  }
}

/** A quirk: a high surrogate is joined to whatever follows it, and to U+FFFF at the end of the text. */
function joinUnits(text: string, offset: number): number {
  const second = offset + 1 < text.length ? text.charCodeAt(offset + 1) : 0xffff;
  return 0x10000 + ((text.charCodeAt(offset) - 0xd800) << 10) + (second - 0xdc00);
}

/** Visits the leftmost longest matches that are not empty. Text that is read again is charged to the budget. */
export function forEachLongestMatch(
  dfa: Dfa,
  text: string,
  budget: Budget,
  visit: (start: number, end: number, stopOffset: number) => void,
): void {
  const { length } = text;
  const { accepting } = dfa;
  const overread = new Overread();
  for (let start = 0; start < length; ) {
    let state = START;
    let read = start;
    let steps = 0;
    let end = start;
    for (; state !== DEAD && read < length; steps++) {
      const unit = text.charCodeAt(read);
      const isPair = isHighSurrogate(unit);
      state = step(dfa, state, isPair ? joinUnits(text, read) : unit);
      read += isPair ? 2 : 1;
      if (state !== DEAD && accepting[state] === 1) end = Math.min(read, length);
    }

    if (state === DEAD && steps === 1) {
      start = read;
      continue;
    }
    // A quirk: the search ends when the text ends inside a possible match, though a later start might match.
    if (state !== DEAD && end === start) return;

    // A quirk: after a false start the search moves on by one unit, even into a surrogate pair.
    const resume = Math.max(end, start + 1);
    budget.spend((read - resume) * STEPS_PER_REREAD);
    overread.stepBack(state === DEAD ? read : length + 1, resume, length);
    if (end > start) visit(start, end, Math.max(end, overread.end));
    start = resume;
  }
}
