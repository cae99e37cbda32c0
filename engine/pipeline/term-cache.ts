// Text repeats its words, so what a series of term filters made of a word is worth keeping. One table of fixed size
// serves every analyzer, and a newer word simply takes the slot of an older one.
import { lazy } from '../lazy.ts';
import { unitAt } from '../text/code-units.ts';
import type { Run } from './stage.ts';
import type { Token } from './token.ts';

/** With the longest terms in every slot, about 3 MB. */
const SLOT_BITS = 14;
const MAX_TERM_LENGTH = 32;
const FNV_PRIME = 0x01000193;
const GOLDEN_RATIO = 0x9e3779b1;

const table = lazy(() => ({
  /** Whose entry each slot holds, negated if its token is dropped; 0 for an empty slot. */
  owners: new Float64Array(1 << SLOT_BITS),
  /** Pairs of a term and what became of it. */
  terms: new Array<string>(2 << SLOT_BITS).fill(''),
}));

let ownerCount = 0;

/** Rewrites a token's term and tells whether to keep the token, by its term and `keyword` alone. */
type Step = (token: Token, run: Run) => boolean;

export function withTermCache(step: Step): Step {
  const owner = ++ownerCount;
  const { owners, terms } = table();
  return (token, run) => {
    const { term } = token;
    const { length } = term;
    if (token.keyword || length > MAX_TERM_LENGTH) return step(token, run);
    let hash = owner | 0;
    for (let i = 0; i < length; i++) hash = Math.imul(hash ^ unitAt(term, i), FNV_PRIME);
    const slot = Math.imul(hash, GOLDEN_RATIO) >>> (32 - SLOT_BITS);
    const holder = owners[slot];
    if (Math.abs(holder) === owner && terms[2 * slot] === term) {
      token.term = terms[2 * slot + 1];
      return holder > 0;
    }

    // A slice would keep the whole of its text alive.
    const copy = ` ${term}`.slice(1);
    token.term = copy;
    const isKept = step(token, run);
    if (token.term.length <= MAX_TERM_LENGTH) {
      owners[slot] = isKept ? owner : -owner;
      terms[2 * slot] = copy;
      terms[2 * slot + 1] = token.term;
    }
    return isKept;
  };
}

/** For measuring speed on text that has not been seen. */
export function clearTermCache(): void {
  table().owners.fill(0);
}
