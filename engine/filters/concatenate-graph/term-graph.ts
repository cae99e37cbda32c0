import type { Budget } from '../../budget.ts';
import type { Arc, Junction } from './paths.ts';

/** A quirk: the reference marks holes and separators with these two bytes, and takes them so inside a term too. */
const HOLE_MARK = '\x1e';
const SEPARATOR_MARK = '\x1f';

/** What an arc and its junction take of memory while the graph is read. */
const TOKENS_PER_ARC = 3;
/** How many mentions of an arc in other lists take as much. */
const REFERENCES_PER_ARC = 8;

/** Whether a term is one plain arc. */
export function isPlainTerm(bytes: string): boolean {
  return bytes !== '' && !bytes.includes(HOLE_MARK) && !bytes.includes(SEPARATOR_MARK);
}

/** Two junctions, with the separator between them. */
interface Position {
  /** Where terms end. Missing until one does. */
  entrance?: Junction;
  exit?: Junction;
}

/** Builds the graph whose paths spell a stream's terms, as byte text, with separators between them. */
export class TermGraph {
  readonly #separator: string;
  readonly #budget: Budget;
  readonly #positions: (Position | undefined)[] = [];
  readonly #start: Junction;
  #position = -1;
  #stateCount = 0;
  #arcCount = 0;

  constructor(separator: string, budget: Budget) {
    this.#separator = separator;
    this.#budget = budget;
    this.#start = this.#junction();
    this.#positions[0] = { exit: this.#start };
  }

  add(bytes: string, increment: number, length: number): void {
    this.#budget.spend(bytes.length + length);
    // A position that nothing leads to is reached through a hole. So is each one after the first that a gap skips.
    for (let step = 0; step < increment; step++) {
      const position = ++this.#position;
      if (position === 0) continue;
      if (step > 0 || !this.#positions[position]?.entrance) {
        this.#link(this.#exit(position - 1), '', this.#entrance(position));
      }
      this.#link(this.#entrance(position), this.#separator, this.#exit(position));
    }
    // A quirk: an empty term leads nowhere, so it cuts the paths through it.
    const end = this.#entrance(this.#position + length);
    if (bytes !== '') this.#spell(this.#exit(this.#position), bytes, end);
  }

  /** Ends the paths, with a separator for each trailing hole, and gives the junction where they start. */
  finish(trailingGap: number): Junction {
    let ends = this.#positions.slice(this.#position + 1).flatMap((position) => position?.entrance ?? []);
    for (let i = 0; i < trailingGap; i++) {
      const next = this.#junction();
      for (const end of ends) this.#link(end, this.#separator, next);
      ends = [next];
    }
    for (const end of ends) end.final = true;
    if (this.#separator === '') this.#loseTermsBesideHoles();
    return this.#start;
  }

  /**
   * A quirk: without a separator, the reference copies arcs back over each hole and each separator, and a copy made
   * straight after its original was written may lack some. So terms that leave a position beside a hole can be lost.
   */
  #loseTermsBesideHoles(): void {
    for (let position = this.#position; position >= 0; position--) {
      const exit = this.#exit(position);
      const next = this.#positions[position + 1]?.entrance;
      const hole = position < this.#position && exit.arcs.find(({ text, to }) => text === '' && to === next);
      const terms = exit.arcs.filter((arc) => arc !== hole).sort(byFirstStep);
      exit.arcs = terms;
      if (hole) {
        const straightAfter = terms.every(({ text }) => text.length === 1);
        exit.arcs = (straightAfter ? lossyCopy(hole.to.arcs) : [...hole.to.arcs].sort(byFirstStep)).concat(terms);
        this.#holdArcs(Math.floor(hole.to.arcs.length / REFERENCES_PER_ARC));
      }
      if (position > 0) this.#entrance(position).arcs = lossyCopy(exit.arcs);
    }
  }

  #spell(from: Junction, bytes: string, to: Junction): void {
    let source = from;
    let spelled = 0;
    for (let i = 0; i < bytes.length; i++) {
      if (bytes[i] !== HOLE_MARK && bytes[i] !== SEPARATOR_MARK) continue;
      if (i > spelled) source = this.#link(source, bytes.slice(spelled, i), this.#junction());
      spelled = i + 1;
      const text = bytes[i] === HOLE_MARK ? '' : this.#separator;
      source = this.#link(source, text, spelled === bytes.length ? to : this.#junction());
    }
    if (spelled < bytes.length) this.#link(source, bytes.slice(spelled), to);
  }

  #link(from: Junction, text: string, to: Junction): Junction {
    this.#holdArcs(1);
    const arc = { state: this.#stateCount, text, to };
    this.#stateCount += text.length;
    // Most junctions have one arc, and `push` would make room for many.
    if (from.arcs.length === 0) from.arcs = [arc];
    else from.arcs.push(arc);
    return to;
  }

  #holdArcs(count: number): void {
    this.#arcCount += count;
    this.#budget.holdTokens(this.#arcCount * TOKENS_PER_ARC);
  }

  #entrance(index: number): Junction {
    const position = this.#at(index);
    position.entrance ??= this.#junction();
    return position.entrance;
  }

  #exit(index: number): Junction {
    const position = this.#at(index);
    position.exit ??= this.#junction();
    return position.exit;
  }

  #at(index: number): Position {
    this.#positions[index] ??= { entrance: undefined, exit: undefined };
    return this.#positions[index];
  }

  #junction(): Junction {
    return { state: this.#stateCount++, arcs: [], final: false };
  }
}

/** By first byte, and then by the number of the state after it. */
function byFirstStep(left: Arc, right: Arc): number {
  const stateAfter = ({ state, text, to }: Arc): number => (text.length === 1 ? to.state : state + 1);
  return left.text.charCodeAt(0) - right.text.charCodeAt(0) || stateAfter(left) - stateAfter(right);
}

/** The first arc as it stands, and then the sorted arcs without their first: one arc, or a range of single bytes. */
function lossyCopy(arcs: readonly Arc[]): Arc[] {
  const sorted = [...arcs].sort(byFirstStep);
  if (sorted[0] === arcs[0]) return sorted;
  let lost = 1;
  while (lost < sorted.length && inOneRange(sorted[lost - 1], sorted[lost])) lost++;
  return [arcs[0], ...sorted.slice(lost).filter((arc) => arc !== arcs[0])];
}

function inOneRange(left: Arc, right: Arc): boolean {
  const bothSingle = left.text.length === 1 && right.text.length === 1;
  return bothSingle && left.to === right.to && right.text.charCodeAt(0) - left.text.charCodeAt(0) <= 1;
}
