// A quirk: the reference keeps a stem that is a plain piece of the term as a view into the term's buffer, and writes
// each stem that it gives out over that buffer. So `unions` gives `ion` and then `ionon` in place of `union`.
import { unitAt } from '../../text/code-units.ts';
import { NONE } from '../../text/trie.ts';

export interface Stem {
  readonly text: string;
  /** Where the reference sees it in the term's buffer, or `NONE` if it has a copy. */
  readonly place: number;
}

const MIN_MARKS = 256;

/** The reference copies a term that might need converting, and it judges that by the low bits of each unit. */
export function conversionMarks(sources: readonly string[]): Uint8Array {
  const marks = new Uint8Array(Math.max(MIN_MARKS, 2 ** (32 - Math.clz32(sources.length))));
  for (const source of sources) marks[source.charCodeAt(0) % marks.length] = 1;
  return marks;
}

export function hasMarkedUnit(term: string, marks: Uint8Array): boolean {
  for (let i = 0, { length } = term; i < length; i++) if (marks[unitAt(term, i) % marks.length] === 1) return true;
  return false;
}

/** The stems after the first, as the reference gives them out. */
export function* laterStems(term: string, [first, ...later]: readonly Stem[]): Generator<string> {
  let buffer = term;
  for (const { text, place } of later) {
    // The token is put back to its first stem before each later one is read.
    buffer = writeOver(buffer, first.text);
    const given = place === NONE ? text : buffer.slice(place, place + text.length);
    yield given;
    buffer = writeOver(buffer, given);
  }
}

function writeOver(buffer: string, text: string): string {
  return text + buffer.slice(text.length);
}
