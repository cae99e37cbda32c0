import type { Budget } from '../../budget.ts';
import { CodePointLookup } from '../code-point-set.ts';
import { Backtracker } from './backtracker.ts';
import { NONE, type RegexProgram } from './program.ts';
import { Cost, NO_MATCH, Subject } from './subject.ts';

const lookups = new WeakMap<RegexProgram, readonly CodePointLookup[]>();

function lookupsOf(program: RegexProgram): readonly CodePointLookup[] {
  let sets = lookups.get(program);
  if (!sets) {
    sets = program.sets.map((set) => new CodePointLookup(set));
    lookups.set(program, sets);
  }
  return sets;
}

/** Finds a program's matches in one text after another. It is cheap, so a stage makes one for each call. */
export class Matcher {
  readonly groupCount: number;
  readonly #program: RegexProgram;
  readonly #budget: Budget;
  readonly #sets: readonly CodePointLookup[];
  readonly #subject = new Subject();
  readonly #backtracker: Backtracker;
  #searchFrom = 0;

  constructor(program: RegexProgram, budget: Budget) {
    this.groupCount = program.groupCount;
    this.#program = program;
    this.#budget = budget;
    this.#sets = lookupsOf(program);
    this.#backtracker = new Backtracker(program, this.#sets, this.#subject);
    budget.spend(Cost.Matcher + program.registerCount);
  }

  /** Starts on a text. */
  reset(text: string): this {
    this.#subject.text = text;
    this.#subject.previousMatchEnd = 0;
    this.#searchFrom = 0;
    return this;
  }

  /** Moves to the next match, if there is one. */
  find(): boolean {
    this.#begin();
    return this.#end(this.#search());
  }

  /** Whether the whole of a text matches. */
  matches(text: string): boolean {
    this.reset(text).#begin();
    return this.#end(this.#attempt(0, true));
  }

  /** Where a group of the current match starts, or -1 if it took no part. Group 0 is the whole match. */
  start(group = 0): number {
    return this.#backtracker.registers[2 * group];
  }

  end(group = 0): number {
    return this.#backtracker.registers[2 * group + 1];
  }

  /** A group's text, which is empty if it took no part. */
  group(group = 0): string {
    return this.#subject.text.slice(this.start(group), this.end(group));
  }

  #begin(): void {
    this.#subject.steps = this.#budget.stepsLeft - Cost.Search;
    this.#backtracker.beginSearch();
  }

  /** Throws if the search ended for want of steps. */
  #end(found: boolean): boolean {
    this.#backtracker.endSearch();
    this.#budget.spend(this.#budget.stepsLeft - this.#subject.steps);
    return found;
  }

  #search(): boolean {
    const { anchored, firstSet, leadingRunSet, byCodePoint } = this.#program;
    const subject = this.#subject;
    const { length } = subject.text;
    let start = this.#searchFrom;
    this.#searchFrom = length + 1;
    if (anchored) return start === 0 && this.#attempt(0, false);
    while (start <= length && subject.steps >= 0) {
      if (firstSet !== NONE) start = subject.seek(this.#sets[firstSet], start, byCodePoint);
      if (start === NO_MATCH) return false;
      if (this.#attempt(start, false)) return true;
      if (leadingRunSet !== NONE) start = subject.takeRun(this.#sets[leadingRunSet], start, 0, length);
      start += byCodePoint && subject.splitsPair(start + 1) ? 2 : 1;
    }
    return false;
  }

  #attempt(start: number, mustReachEnd: boolean): boolean {
    this.#subject.steps -= Cost.Attempt;
    const end = this.#backtracker.attempt(start, mustReachEnd);
    if (end === NO_MATCH) return false;
    const { registers } = this.#backtracker;
    registers[0] = start;
    registers[1] = end;
    this.#subject.previousMatchEnd = end;
    // A quirk: after an empty match Java moves on by one UTF-16 unit, even into a surrogate pair.
    this.#searchFrom = end === start ? end + 1 : end;
    return true;
  }
}
