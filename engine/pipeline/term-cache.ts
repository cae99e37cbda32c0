// Text repeats its words, so what a series of term filters made of a word is worth keeping. One table of fixed size
// serves every analyzer, and a newer word takes the place of an older one when the few slots open to it are full.
import { lazy } from '../lazy.ts';
import { unitAt } from '../text/code-units.ts';
import type { Run } from './stage.ts';
import type { Token } from './token.ts';

/** With the longest terms in every slot, about 3 MB. */
const SLOT_BITS = 14;
const SLOT_MASK = (1 << SLOT_BITS) - 1;
/** A term may stand in this many slots in a row. */
const PROBES = 8;
const MAX_TERM_LENGTH = 32;
const FNV_PRIME = 0x01000193;
const GOLDEN_RATIO = 0x9e3779b1;

const table = lazy(() => ({
  /** The hash of each slot's owner and term, which is odd; 0 for an empty slot. */
  hashes: new Int32Array(1 << SLOT_BITS),
  /** Whose entry each slot holds, negated if its token is dropped. */
  owners: new Float64Array(1 << SLOT_BITS),
  /** Pairs of a term and what became of it. */
  terms: new Array<string>(2 << SLOT_BITS).fill(''),
}));

let ownerCount = 0;
/** Which of its full slots a new term takes. It goes round, so that two terms do not keep pushing each other out. */
let victim = 0;

/** Rewrites a token's term and tells whether to keep the token, by its term and `keyword` alone. */
type Step = (token: Token, run: Run) => boolean;

export function withTermCache(step: Step): Step {
  const owner = ++ownerCount;
  const { hashes, owners, terms } = table();

  const remember = (token: Token, run: Run, hash: number, slot: number): boolean => {
    // A slice would keep the whole of its text alive.
    const copy = ` ${token.term}`.slice(1);
    token.term = copy;
    const isKept = step(token, run);
    if (token.term.length <= MAX_TERM_LENGTH) {
      hashes[slot] = hash;
      owners[slot] = isKept ? owner : -owner;
      terms[2 * slot] = copy;
      terms[2 * slot + 1] = token.term;
    }
    return isKept;
  };

  return (token, run) => {
    const { term } = token;
    const { length } = term;
    if (token.keyword || length > MAX_TERM_LENGTH) return step(token, run);
    let hash = Math.imul(owner, GOLDEN_RATIO);
    for (let i = 0; i < length; i++) hash = Math.imul(hash ^ unitAt(term, i), FNV_PRIME);
    hash = Math.imul(hash, GOLDEN_RATIO) | 1;
    const home = hash >>> (32 - SLOT_BITS);
    for (let probe = 0; probe < PROBES; probe++) {
      const slot = (home + probe) & SLOT_MASK;
      if (hashes[slot] === hash && Math.abs(owners[slot]) === owner && terms[2 * slot] === term) {
        token.term = terms[2 * slot + 1];
        return owners[slot] > 0;
      }
      if (hashes[slot] === 0) return remember(token, run, hash, slot);
    }
    victim = (victim + 1) % PROBES;
    return remember(token, run, hash, (home + victim) & SLOT_MASK);
  };
}

/** For measuring speed on text that has not been seen. */
export function clearTermCache(): void {
  table().hashes.fill(0);
}
