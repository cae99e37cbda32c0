import { edgeAt, offsetOf } from '../../pipeline/edge.ts';
import { MAX_SPANNED_LENGTH, Spans } from '../../pipeline/spans.ts';
import { unitAt } from '../../text/code-units.ts';
import { codePointAt, isHighSurrogate, unitCount } from '../../text/strings.ts';
import { type Automaton, DEAD } from './automaton.ts';
import { BETWEEN, edgesBefore, ruleEndedBy, stateAfter, tabulateMoves, UNSURE } from './moves.ts';
import { SHORT_SCAN } from './scanner.ts';

/**
 * Finds the tokens that `scanTokens` gives through a buffer of that size. It gives nothing where the buffer could make
 * a difference (see `ReadAhead`), or where the text leads on a detour (see `Scanner`).
 */
export type SpanFinder = (text: string, bufferSize: number) => Spans | undefined;

export function spanFinder(automaton: Automaton): SpanFinder {
  // Not a class, since V8 compiles the arrays of a closure that is made once into its loops as constants.
  const spans = new Spans(automaton.rules);
  const { units, edges } = spans;
  const { bmp } = automaton.classes;
  const moves = tabulateMoves(automaton);
  let state = BETWEEN;
  let edgeCount = 0;
  /** Where the current attempt ends if it matches no more: at its last match, or else at its start. */
  let lastMatch = 0;

  /** Notes the edges of plain words, with no branch for the processor to guess wrong. Gives the offset it stops at. */
  function sweep(text: string, from: number): number {
    let current = state;
    let count = edgeCount;
    let allBits = 0;
    let index = from;
    for (const { length } = text; index < length; index++) {
      const unit = unitAt(text, index);
      const move = moves[current + bmp[unit]];
      units[index] = unit;
      allBits |= unit;
      if (move === UNSURE || isHighSurrogate(unit)) break;
      // Both edges are always written, and only the count says which of them stand.
      edges[count] = edges[count + 1] = edgeAt(index, ruleEndedBy(move));
      count += edgesBefore(move);
      current = stateAfter(move);
    }
    state = current;
    edgeCount = count;
    if (allBits > 0x7f) spans.isAscii = false;
    return index;
  }

  /** Deals with what stopped a sweep, be it the end of the text, and gives the offset to go on from. */
  function step(text: string, index: number): number {
    if (state >= automaton.firstAccepting) lastMatch = edgeAt(index, automaton.ruleIndexOf(state));
    if (index === text.length) return endAttempt(text);
    if (state === BETWEEN) {
      edges[edgeCount++] = lastMatch = edgeAt(index, 0);
      state = automaton.start;
    }
    const codePoint = codePointAt(text, index);
    if (unitCount(codePoint) === 2) units[index + 1] = unitAt(text, index + 1);
    state = automaton.step(state, codePoint);
    return state === DEAD ? endAttempt(text) : index + unitCount(codePoint);
  }

  function endAttempt(text: string): number {
    const end = offsetOf(lastMatch);
    state = BETWEEN;
    if (end > offsetOf(edges[edgeCount - 1])) {
      edges[edgeCount++] = lastMatch;
      return end;
    }
    edgeCount--;
    return end + unitCount(codePointAt(text, end));
  }

  return (text, bufferSize) => {
    const { length } = text;
    if (length > MAX_SPANNED_LENGTH) return undefined;
    const fillsBuffer = length >= bufferSize;
    state = BETWEEN;
    edgeCount = 0;
    spans.isAscii = true;
    for (let index = sweep(text, 0); index < length || state !== BETWEEN; ) {
      // The end of the buffer, or of the text, could fall on half a pair.
      if (index < length && isHighSurrogate(units[index]) && (fillsBuffer || index === length - 1)) return undefined;
      const next = step(text, index);
      if (index - next > SHORT_SCAN) return undefined;
      index = sweep(text, next);
    }
    spans.count = edgeCount >> 1;
    // No attempt has read more than a short scan past its token, and a character on either side of that.
    return fillsBuffer && longestOf(spans) + SHORT_SCAN + 2 >= bufferSize ? undefined : spans;
  };
}

function longestOf(spans: Spans): number {
  let longest = 0;
  for (let span = 0; span < spans.count; span++) longest = Math.max(longest, spans.endOf(span) - spans.startOf(span));
  return longest;
}
