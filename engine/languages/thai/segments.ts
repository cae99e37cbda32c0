import type { Budget } from '../../budget.ts';
import { codePointAt, unitCount } from '../../text/strings.ts';
import { DEAD_STATE, type Model, Outcome, START_STATE } from './model.ts';
import { divideRun } from './word-search.ts';

/** A quirk: Java signals the end of a text with this character, so no segment reads past one. */
const END_SIGNAL = 0xffff;

/** Where each word of a sentence ends, and each stretch between words. */
export function segmentEnds(model: Model, sentence: string, budget: Budget): number[] {
  const { classes, isThai, moves, outcomes } = model;
  const { length } = sentence;
  const ends: number[] = [];
  for (let start = 0, end = 0; start < length; start = end) {
    end = start + unitCount(codePointAt(sentence, start));
    let proposed = end;
    let thaiLetters = 0;
    let index = start;
    for (let state = START_STATE; state !== DEAD_STATE && index < length; ) {
      const codePoint = codePointAt(sentence, index);
      if (codePoint === END_SIGNAL) break;
      const kind = classes.get(codePoint);
      index += unitCount(codePoint);
      thaiLetters += isThai[kind];
      state = moves[state * isThai.length + kind];
      const outcome = outcomes[state];
      if (outcome === Outcome.accept) end = index;
      else if (outcome === Outcome.propose) proposed = index;
      else if (outcome === Outcome.confirm) end = proposed;
    }
    // The end of the sentence confirms anything.
    if (proposed === length) end = length;
    if (index > end) budget.spend(index - end);

    // A quirk: the letters that were only looked ahead at count too.
    if (thaiLetters > 1 && end - start > 1) ends.push(...divideRun(model, sentence, start, end, budget));
    ends.push(end);
  }
  return ends;
}
