export const START = 0;

/** Where a step leads when no text can complete a match any more. */
export const DEAD = -1;

export const ASCII_SIZE = 0x80;

/** A deterministic automaton over code points, as plain data. Every state that a step reaches can lead to a match. */
export interface Dfa {
  /** 1 for each state where a match may end. */
  readonly accepting: Uint8Array;
  /** A state's spans run from its entry here to the next state's. In order, they cover all code points. */
  readonly firstSpans: Int32Array;
  /** Each span's first code point, and the state that it leads to. */
  readonly spanStarts: Int32Array;
  readonly spanTargets: Int32Array;
  /** A short cut for the states nearest the start: a row of `ASCII_SIZE` targets for each. */
  readonly asciiTargets: Int32Array;
}

export function step(dfa: Dfa, state: number, codePoint: number): number {
  const cell = state * ASCII_SIZE + codePoint;
  if (codePoint < ASCII_SIZE && cell < dfa.asciiTargets.length) return dfa.asciiTargets[cell];
  let low = dfa.firstSpans[state];
  let high = dfa.firstSpans[state + 1];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (dfa.spanStarts[middle] <= codePoint) low = middle;
    else high = middle;
  }
  return dfa.spanTargets[low];
}
