// Divides the scripts that are written without spaces into words, as ICU 77's dictionary break engines do.
import { decodeArrays } from '../../packs/arrays.ts';
import type { ChunkDecoder } from '../../packs/cache.ts';
import { together } from '../../packs/reader.ts';
import type { Run } from '../../pipeline/stage.ts';
import { unitAt } from '../../text/code-units.ts';
import { codePointAt, unitCount } from '../../text/strings.ts';
import { characterAt, type Passage } from '../passage.ts';
import { CONTINUES_ONLY, UNSTABLE, WRITING, Writing } from './characters.ts';
import { divideIdeographs, wantIdeographs } from './ideographs.ts';
import { LANGUAGES } from './languages.ts';
import type { LetterGraph } from './letter-graph.ts';
import { divideLetters } from './look-ahead.ts';
import { PACK } from './pack.generated.ts';
import { characterTraits } from './traits.ts';

/** No dictionary has a character below Thai's. */
const FIRST_UNIT = 0xe00;

const DIVIDED_WRITINGS = Object.values(Writing).filter((writing) => writing !== Writing.none);

const LETTER_GRAPH: ChunkDecoder<LetterGraph> = { decode: decodeArrays<LetterGraph> };

/** Loads, in one batch, all that `Dictionaries` may need for a text. Like any read, it may throw `ChunksMissing`. */
export function wantDictionaries(text: string, run: Run): void {
  const { length } = text;
  let index = 0;
  while (index < length && unitAt(text, index) < FIRST_UNIT) index++;
  if (index === length) return;

  const table = characterTraits();
  let writings = 0;
  let flags = 0;
  for (; index < length; index++) {
    const traits = table.get(codePointAt(text, index));
    writings |= 1 << (traits & WRITING);
    flags |= traits;
  }
  together(
    DIVIDED_WRITINGS.filter((writing) => (writings & (1 << writing)) !== 0),
    (writing) => {
      if (writing === Writing.ideographic) wantIdeographs(text, (flags & UNSTABLE) !== 0, run);
      else graphOf(writing, run);
    },
  );
}

/** Divides the segments that the break rules leave whole. One instance serves one run. */
export class Dictionaries {
  readonly #run: Run;
  /** By writing. */
  readonly #graphs: (LetterGraph | undefined)[] = [];

  constructor(run: Run) {
    this.#run = run;
  }

  /**
   * The boundaries inside a segment. Each run of one writing is divided alone, and as in ICU, its own edges are not
   * boundaries. Hangul and the Tai scripts have no words in any dictionary.
   */
  divide({ text, units }: Passage, start: number, end: number): number[] {
    const table = characterTraits();
    const { bmp } = table;
    const boundaries: number[] = [];
    for (let from = start, to = start; from < end; from = to) {
      const first = characterAt(units, from, end);
      to += unitCount(first);
      let flags = table.get(first);
      const writing = flags & WRITING;
      if (writing === Writing.none) continue;
      // ICU lets "ー" start a run only until its process first meets a kana sign that no engine takes, such as "゛".
      // We answer as it does ever after.
      if ((flags & CONTINUES_ONLY) !== 0) continue;
      // A surrogate has no writing, so the quick loop stops at a pair, and leaves the rest of the run to the next.
      for (; to < end && (bmp[units[to]] & WRITING) === writing; to++) flags |= bmp[units[to]];
      while (to < end) {
        const character = characterAt(units, to, end);
        const traits = table.get(character);
        if ((traits & WRITING) !== writing) break;
        flags |= traits;
        to += unitCount(character);
      }

      if (writing === Writing.ideographic) {
        divideIdeographs(text.slice(from, to), from, (flags & UNSTABLE) !== 0, this.#run, boundaries);
      } else {
        this.divideLetters(units, from, to, writing, boundaries);
      }
    }
    return boundaries;
  }

  /** Adds the boundaries inside a run of one writing that has an alphabet. */
  divideLetters(units: Uint16Array, start: number, end: number, writing: number, boundaries: number[]): void {
    this.#graphs[writing] ??= graphOf(writing, this.#run);
    divideLetters(units, start, end, LANGUAGES[writing], this.#graphs[writing], boundaries);
  }
}

function graphOf(writing: number, { packs }: Run): LetterGraph {
  return packs.chunk(PACK, LANGUAGES[writing].name, LETTER_GRAPH);
}
