// Turns the subwords of one term into the parts and catenations that both filters lay out.
import type { Budget } from '../../budget.ts';
import type { Token } from '../../pipeline/token.ts';
import { TextBuilder } from '../../text/text-builder.ts';
import type { DelimiterRules } from './options.ts';

/** A subword, or several joined. */
export interface Piece {
  readonly text: string;
  /** Where it lies in the term. */
  readonly start: number;
  readonly end: number;
  /** In a graph: the positions that it leaves and reaches, counted from the term's own. */
  readonly from: number;
  readonly to: number;
  /** In a flat stream: it takes no position of its own. */
  readonly stacked: boolean;
}

interface Catenation {
  readonly text: TextBuilder;
  /** The type of its first subword. */
  readonly type: number;
  readonly start: number;
  readonly from: number;
  end: number;
  subwordCount: number;
}

export class PieceList {
  /** In the order in which they were completed, so a catenation comes after its parts. */
  readonly pieces: Piece[] = [];
  /** The term is one subword, with only delimiters or a possessive around it. */
  isLone = false;
  hasCatenation = false;
  /** The positions that the pieces span in a graph. */
  positionCount = 0;

  readonly #term: string;
  readonly #rules: DelimiterRules;
  readonly #budget: Budget;
  /** The open run of words or of numbers. */
  #run: Catenation | undefined;
  #all: Catenation | undefined;
  #lastRunCount = 0;
  /** How many pieces there were when a change of type last ended a run. Only later ones can be stacked upon. */
  #settledCount = 0;

  constructor(term: string, rules: DelimiterRules, budget: Budget) {
    this.#term = term;
    this.#rules = rules;
    this.#budget = budget;
  }

  /** A lone subword is kept whatever the options say. */
  addLoneSubword(start: number, end: number): void {
    this.isLone = true;
    this.#addPart(start, end);
  }

  addSubword(start: number, end: number, type: number): void {
    const { generated, catenated, catenateAll } = this.#rules;
    if (this.#run && (this.#run.type & type) === 0) {
      this.#endRun(this.#run);
      this.#settledCount = this.pieces.length;
    }
    if (catenated & type) this.#run = this.#extend(this.#run, start, end, type);
    if (catenateAll) this.#all = this.#extend(this.#all, start, end, type);
    if (generated & type) this.#addPart(start, end);
  }

  finish(): void {
    if (this.#run) this.#endRun(this.#run);
    // A run that took in every subword has given this text already.
    if (this.#all && this.#all.subwordCount > this.#lastRunCount) this.#addCatenation(this.#all);
  }

  #extend(open: Catenation | undefined, start: number, end: number, type: number): Catenation {
    const catenation = open ?? { text: new TextBuilder(), type, start, from: this.positionCount, end, subwordCount: 0 };
    catenation.text.append(this.#term.slice(start, end));
    catenation.end = end;
    catenation.subwordCount++;
    return catenation;
  }

  #endRun(run: Catenation): void {
    const repeatsPart = run.subwordCount === 1 && this.#rules.generated & run.type;
    if (!repeatsPart) this.#addCatenation(run);
    this.#lastRunCount = run.subwordCount;
    this.#run = undefined;
  }

  #addPart(start: number, end: number): void {
    const from = this.positionCount++;
    this.#add({ text: this.#term.slice(start, end), start, end, from, to: from + 1, stacked: false });
  }

  #addCatenation({ text, start, end, from }: Catenation): void {
    // With no parts beneath it, it needs a position of its own.
    if (this.positionCount === from) this.positionCount++;
    this.hasCatenation = true;
    const stacked = this.pieces.length > this.#settledCount;
    this.#add({ text: text.toString(), start, end, from, to: this.positionCount, stacked });
  }

  #add(piece: Piece): void {
    this.#budget.holdTokens(this.pieces.push(piece));
  }
}

/** Places in a term are offsets only while it is as long as the text that it came from. */
export function spansItsTerm({ term, start, end }: Token): boolean {
  return end - start === term.length;
}
