import type { Budget } from '../budget.ts';
import { defineFilter } from '../component/define.ts';
import { MAX_INT } from '../component/options.ts';
import { invalid, quote } from '../errors.ts';
import type { Token } from '../pipeline/token.ts';

export const flattenGraph = defineFilter({
  name: 'flatten_graph',
  summary: 'Lays the side paths of a token graph over one another, so that an index can hold it.',
  options: {},
  create:
    () =>
    (stream, { budget }) => {
      const layout = new Layout(budget);
      for (const token of stream.tokens) {
        layout.place(token);
        layout.settle(layout.position, token.stopOffset, token.stopGap);
      }
      layout.settle(Number.POSITIVE_INFINITY, stream.finalOffset, stream.trailingGap);
      stream.tokens = layout.settled;
      return stream;
    },
});

const UNSET = -1;
const STEPS_PER_TOKEN = 16;

/** A position of the input graph. */
interface Junction {
  column: number;
  /** The tokens that start here, and the range of the positions where they end. */
  readonly tokens: Token[];
  nearestEnd: number;
  farthestEnd: number;
}

/** A position of the output. Its offsets are the narrowest among the tokens that start and end at it. */
interface Column {
  readonly positions: number[];
  start: number;
  end: number;
  followsHole: boolean;
}

/**
 * Gives each junction the column that is one past the farthest column with a token leading to it. A column is settled
 * and forgotten as soon as the input has passed the ends of its tokens. The reference works in that order too, and it
 * shows: a later token cannot narrow the offsets of a settled one.
 */
class Layout {
  readonly settled: Token[] = [];
  /** Where the last token that was placed starts. */
  position = -1;
  readonly #budget: Budget;
  readonly #junctions: (Junction | undefined)[] = [];
  readonly #columns: (Column | undefined)[] = [{ positions: [0], start: 0, end: UNSET, followsHole: true }];
  #firstJunction = 0;
  #openColumn = 0;
  #lastFilledColumn = -1;
  #lastStart = 0;

  constructor(budget: Budget) {
    this.#budget = budget;
    this.#junction(0).column = 0;
  }

  place(token: Token): void {
    this.#budget.spend(STEPS_PER_TOKEN + token.positionIncrement + token.positionLength);
    const previous = this.position;
    this.position += token.positionIncrement;
    const source = this.#junction(this.position);
    if (source.column === UNSET) {
      this.#bridgeHole(previous, token.start);
    } else if (this.#hidesHole(previous, source)) {
      const { end } = this.#column(source.column);
      this.#bridgeHole(previous, token.start).end = end;
    }
    const column = this.#column(source.column);
    column.start = Math.max(column.start, token.start);

    const endPosition = this.position + token.positionLength;
    source.tokens.push(token);
    source.nearestEnd = Math.min(source.nearestEnd, endPosition);
    source.farthestEnd = Math.max(source.farthestEnd, endPosition);

    const target = this.#junction(endPosition);
    if (target.column <= source.column) this.#move(endPosition, source.column + 1);
    const endColumn = this.#column(target.column);
    if (endColumn.end === UNSET || token.end < endColumn.end) endColumn.end = token.end;
  }

  /** Writes out the leading columns whose tokens all end by `reached`, and notes how far the input was read. */
  settle(reached: number, stopOffset: number, stopGap: number): void {
    for (; this.#openColumn < this.#columns.length - 1; this.#openColumn++) {
      const { positions, start } = this.#column(this.#openColumn);
      this.#budget.spend(positions.length);
      let earliest = Number.POSITIVE_INFINITY;
      for (const position of positions) {
        if (this.#junction(position).farthestEnd > reached) return;
        earliest = Math.min(earliest, position);
      }
      for (const position of positions) {
        for (const token of this.#junction(position).tokens) {
          this.#write(token, start, this.#junction(position + token.positionLength).column);
          token.stopOffset = stopOffset;
          token.stopGap = stopGap;
        }
      }
      if (positions.length > 0) this.#forgetBefore(earliest);
    }
  }

  #write(token: Token, start: number, endColumn: number): void {
    if (endColumn <= this.#openColumn) {
      throw invalid(
        `[flatten_graph] cannot place ${quote(token.term)} in a graph with so many holes; ` +
          'put it before the filters that drop tokens',
      );
    }
    token.positionIncrement = this.#openColumn - this.#lastFilledColumn;
    token.positionLength = endColumn - this.#openColumn;
    token.start = Math.max(this.#lastStart, start);
    token.end = Math.max(token.start, this.#column(endColumn).end);
    this.#lastFilledColumn = this.#openColumn;
    this.#lastStart = token.start;
    this.settled.push(token);
  }

  /** Whether a side path spans a gap so closely that the gap would get no column of its own. */
  #hidesHole(previous: number, source: Junction): boolean {
    if (this.position - previous <= 1) return false;
    const before = this.#junction(previous);
    return source.column <= before.column + 1 && before.nearestEnd !== this.position;
  }

  /** Finds a column for the current position when the token that led to it was dropped. Any gap shrinks to one. */
  #bridgeHole(previous: number, start: number): Column {
    let index = this.#columns.length;
    if (previous >= 0) {
      const { nearestEnd } = this.#junction(previous);
      index = nearestEnd < this.position ? this.#junction(nearestEnd).column + 1 : index - 1;
    }
    const column = this.#move(this.position, index);
    // A quirk: the first hole before a column wipes the start that the column had.
    if (!column.followsHole) column.start = start;
    column.followsHole = true;
    return column;
  }

  #move(position: number, index: number): Column {
    const junction = this.#junction(position);
    if (junction.column !== UNSET) {
      const { positions } = this.#column(junction.column);
      const at = positions.indexOf(position);
      this.#budget.spend(positions.length);
      if (at >= 0) positions.splice(at, 1);
    }
    junction.column = index;
    const column = this.#column(index);
    column.positions.push(position);
    return column;
  }

  /** A quirk: a junction goes even if a hole has put it in a later column, and its tokens go with it. */
  #forgetBefore(position: number): void {
    this.#budget.spend(Math.abs(position - this.#firstJunction));
    for (let i = this.#firstJunction; i < position; i++) this.#junctions[i] = undefined;
    this.#firstJunction = position;
    this.#columns[this.#openColumn] = undefined;
  }

  #junction(position: number): Junction {
    this.#junctions[position] ??= { column: UNSET, tokens: [], nearestEnd: MAX_INT, farthestEnd: UNSET };
    return this.#junctions[position];
  }

  #column(index: number): Column {
    this.#columns[index] ??= { positions: [], start: UNSET, end: UNSET, followsHole: false };
    return this.#columns[index];
  }
}
