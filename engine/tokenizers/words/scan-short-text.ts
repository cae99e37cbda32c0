import type { Budget } from '../../budget.ts';
import { createStream, createToken, type Token, type TokenStream } from '../../pipeline/token.ts';
import { sliceOf, unitAt } from '../../text/code-units.ts';
import { codePointAt, isHighSurrogate, unitCount } from '../../text/strings.ts';
import { type Automaton, DEAD } from './automaton.ts';
import { SHORT_SCAN } from './scanner.ts';

/**
 * What `scanTokens` gives for a text that does not fill the read-ahead buffer, in one loop. It gives nothing for the rare
 * text that needs more: one that ends in half a pair (see `ReadAhead`), or that leads on a detour (see `Scanner`).
 */
export function scanShortText(text: string, automaton: Automaton, budget: Budget): TokenStream | undefined {
  const { classes, transitions, firstAccepting, start: startState } = automaton;
  const { bmp } = classes;
  const { length } = text;
  if (length > 0 && isHighSurrogate(unitAt(text, length - 1))) return undefined;
  const tokens: Token[] = [];
  let steps = 0;
  for (let start = 0; start < length; ) {
    const first = unitAt(text, start);
    let state = startState;
    let index = start;
    if (!isHighSurrogate(first)) {
      state = transitions[state + bmp[first]];
      index++;
      if (state === DEAD) {
        start = index;
        continue;
      }
    }
    let accepted = state;
    let end = state >= firstAccepting ? index : start;
    while (index < length) {
      const unit = unitAt(text, index);
      if (isHighSurrogate(unit)) {
        const codePoint = codePointAt(text, index);
        state = automaton.step(state, codePoint);
        index += unitCount(codePoint);
      } else {
        state = transitions[state + bmp[unit]];
        index++;
      }
      if (state >= firstAccepting) {
        end = index;
        accepted = state;
      } else if (state === DEAD) break;
    }
    if (index - start > SHORT_SCAN) {
      if (index - end > SHORT_SCAN) return undefined;
      steps += index - start;
    }
    if (end === start) {
      start += unitCount(codePointAt(text, start));
    } else {
      budget.holdTokens(tokens.push(createToken(sliceOf(text, start, end), start, end, automaton.ruleOf(accepted))));
      start = end;
    }
  }
  budget.spend(steps);
  return createStream(tokens, length);
}
