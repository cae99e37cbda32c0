import { decodeUtf8 } from '../../encoding.ts';
import { decodeArrays } from '../../packs/arrays.ts';
import type { ChunkDecoder } from '../../packs/cache.ts';
import { CodePointTable } from '../../text/code-point-table.ts';
import type { WordGraph } from '../../text/word-graph.ts';

export const MODEL_CHUNK = 'model';

export const DEAD_STATE = 0;
export const START_STATE = 1;

/** What it means to reach a state, just after the character that led there. */
export const Outcome = {
  none: 0,
  /** The segment may end here. */
  accept: 1,
  /** It may end here if what follows confirms it. */
  propose: 2,
  confirm: 3,
} as const;

/** An automaton that cuts text into segments: words of other scripts, numbers, spaces, and unbroken runs of Thai. */
export interface Rules {
  /** The next state, at `state * isThai.length + class`. */
  readonly moves: Uint8Array;
  readonly outcomes: Uint8Array;
  /** 1 for each class of characters whose runs the dictionary divides. */
  readonly isThai: Uint8Array;
}

export interface ModelArrays extends WordGraph, Rules {
  /** The class of each code point, in the form that `CodePointTable` reads. */
  readonly classRuns: Uint8Array;
  /** The units that the dictionary knows. */
  readonly alphabet: Uint16Array;
}

export interface Model extends Rules {
  readonly classes: CodePointTable;
  readonly alphabet: ReadonlySet<number>;
  readonly words: WordGraph;
}

export const MODEL: ChunkDecoder<Model> = {
  decode(bytes) {
    const { moves, outcomes, isThai, classRuns, alphabet, ...words } = decodeArrays<ModelArrays>(bytes);
    const classes = new CodePointTable(decodeUtf8(classRuns));
    return { moves, outcomes, isThai, classes, alphabet: new Set(alphabet), words };
  },
  growth: 1.3,
};
