import type { Budget } from '../../budget.ts';
import type { CodePointLookup } from '../../text/code-point-set.ts';
import { sliceOf, unitAt } from '../../text/code-units.ts';
import { codePointAt, isHighSurrogate, isLowSurrogate, unitCount } from '../../text/strings.ts';
import { TextBuilder } from '../../text/text-builder.ts';
import { compose, orderMarks, pushDecomposition, settledDecomposition } from './algorithm.ts';
import { CLASS_MASK, endOfPlainUnits, FLAGS, type Mode, type ModeFlags, type Tables, traitsOf } from './tables.ts';

const INERT = 0;
/** Work for each code point that is decomposed, ordered and composed. */
const STEPS_PER_CODE_POINT = 4;
const CODE_POINTS_PER_CALL = 4096;

/** One normalization form, for one run, whose budget it charges. Only the stretches that need it are rewritten. */
export class Normalizer {
  readonly #tables: Tables;
  readonly #composes: boolean;
  readonly #flags: ModeFlags;
  readonly #budget: Budget;
  readonly #only: CodePointLookup | undefined;

  /** Code points outside `only` stay as they are, and nothing is composed or reordered across them. */
  constructor(tables: Tables, mode: Mode, budget: Budget, only?: CodePointLookup) {
    this.#tables = tables;
    this.#composes = mode === 'compose';
    this.#flags = FLAGS[mode];
    this.#budget = budget;
    this.#only = only;
  }

  /** Text that passes the quick check is returned as it is, with no copy. */
  normalize(text: string): string {
    const { length } = text;
    let suspect = this.findSuspect(text, 0);
    if (suspect === length) return text;

    const output = new TextBuilder();
    let copied = 0;
    for (; suspect < length; suspect = this.findSuspect(text, copied)) {
      const codePoint = codePointAt(text, suspect);
      const next = suspect + unitCount(codePoint);
      const end = this.findBoundary(text, next, length);
      // Mostly a suspect stands alone and becomes plain characters, or nothing, which leaves its neighbours as they are.
      const plain = end === next ? settledDecomposition(this.#tables, codePoint, this.#flags) : undefined;
      if (plain === undefined) {
        const start = this.settledEnd(text, copied, length, suspect);
        output.append(sliceOf(text, copied, start) + this.#rewrite(text, start, end));
      } else {
        this.#budget.spend((plain.length + 1) * STEPS_PER_CODE_POINT);
        if (plain.length > end - suspect) this.#budget.makeText(plain.length - (end - suspect));
        output.append(sliceOf(text, copied, suspect) + plain);
      }
      copied = end;
    }
    return output.toString() + sliceOf(text, copied, length);
  }

  combiningClass(codePoint: number): number {
    return this.#traits(codePoint) & CLASS_MASK;
  }

  /** Whether text can always be cut before this code point, and its two parts normalized apart. */
  hasBoundaryBefore(codePoint: number): boolean {
    return (this.#traits(codePoint) & this.#flags.joinsPrevious) === 0;
  }

  hasBoundaryAfter(codePoint: number): boolean {
    return (this.#traits(codePoint) & this.#flags.joinsNext) === 0;
  }

  /** The quick check: the index of the first code point that may change or is out of order, or the text's length. */
  findSuspect(text: string, from: number): number {
    const { mayChange } = this.#flags;
    const { length } = text;
    for (let start = from; ; ) {
      // A set only makes code points inert, so what passes without it passes with it.
      const index = endOfPlainUnits(this.#tables, mayChange, text, start, start > from);
      if (index >= length) return length;
      const codePoint = codePointAt(text, index);
      const traits = this.#traits(codePoint);
      if ((traits & mayChange) !== 0) return index;
      start = index + unitCount(codePoint);
      const ownClass = traits & CLASS_MASK;
      if (ownClass !== 0 && index > from && ownClass < this.combiningClass(codePointBefore(text, index))) return index;
    }
  }

  /** Where the part of a range ends that the first suspect cannot affect, as ICU's `spanQuickCheckYes` has it. */
  settledEnd(text: string, from: number, end: number, suspect: number): number {
    if (suspect >= end) return end;
    // No mark moves before one of class 1, but a mark may compose across it.
    const highestFixedClass = this.#composes ? 0 : 1;
    for (let index = suspect; index > from; ) {
      const previous = codePointBefore(text, index);
      if (this.combiningClass(previous) <= highestFixedClass) {
        const isCut =
          !this.#composes || this.hasBoundaryAfter(previous) || this.hasBoundaryBefore(codePointAt(text, index));
        return isCut ? index : index - unitCount(previous);
      }
      index -= unitCount(previous);
    }
    return from;
  }

  /** The first index from `from` on with a boundary before it, or `end`. */
  findBoundary(text: string, from: number, end: number): number {
    for (let index = from; index < end; ) {
      const codePoint = codePointAt(text, index);
      if (this.hasBoundaryBefore(codePoint)) return index;
      index += unitCount(codePoint);
    }
    return end;
  }

  #traits(codePoint: number): number {
    const traits = traitsOf(this.#tables, codePoint);
    return this.#only === undefined || traits === INERT || this.#only.has(codePoint) ? traits : INERT;
  }

  #rewrite(text: string, start: number, end: number): string {
    const tables = this.#tables;
    const codePoints: number[] = [];
    for (let i = start; i < end; ) {
      const codePoint = codePointAt(text, i);
      pushDecomposition(tables, codePoint, codePoints);
      i += unitCount(codePoint);
    }
    this.#budget.spend(codePoints.length * STEPS_PER_CODE_POINT);

    let count = codePoints.length;
    if (count > 1) {
      orderMarks(tables, codePoints);
      if (this.#composes) count = compose(tables, codePoints);
    }
    if (count > end - start) this.#budget.makeText(count - (end - start));
    return spell(codePoints, count);
  }
}

export function codePointBefore(text: string, index: number): number {
  const unit = unitAt(text, index - 1);
  return isLowSurrogate(unit) && isHighSurrogate(unitAt(text, index - 2)) ? codePointAt(text, index - 2) : unit;
}

function spell(codePoints: readonly number[], count: number): string {
  if (count === 1 && codePoints[0] <= 0xffff) return String.fromCharCode(codePoints[0]);
  let text = '';
  for (let i = 0; i < count; i += CODE_POINTS_PER_CALL) {
    text += String.fromCodePoint(...codePoints.slice(i, Math.min(count, i + CODE_POINTS_PER_CALL)));
  }
  return text;
}
