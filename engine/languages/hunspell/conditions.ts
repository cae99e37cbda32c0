// An affix's condition speaks of the stem's edge, of which the rule's strip is a part. That part is settled here, once.
import type { Budget } from '../../budget.ts';
import { AnalysisError, isOverLimit, overLimit } from '../../errors.ts';
import { compilePattern } from '../../text/automaton/compile.ts';
import { DEAD, type Dfa, START, step } from '../../text/automaton/dfa.ts';
import { CODE_POINT_END } from '../../text/code-point-set.ts';
import { unitAt } from '../../text/code-units.ts';
import { compileRegex } from '../../text/regex/compiler.ts';
import { Matcher } from '../../text/regex/matcher.ts';
import { codePointAt, isHighSurrogate, unitCount } from '../../text/strings.ts';

export type Side = 'prefix' | 'suffix';

/** What must stand next to an affix in a word. */
export interface Condition {
  /** In UTF-16 units. */
  readonly width: number;
  readonly automaton: Dfa;
  /** A sieve: bit `unit % 32` is set for each unit that may touch the affix. */
  readonly neighbours: number;
}

export const ALWAYS = -1;
export const NEVER = -2;

const STEPS_PER_CONDITION = 2000;
/** As many as the reference takes. */
const MAX_CONDITIONS = 32_767;
const PATTERN_SIGN = /[[.-]/;
/** What stands for one character: a class, which may lack its last bracket, or a single unit. */
const PLACE = /\[[^\]]*\]?|[^[]/g;
const ASCII_SIGN = /[!-/:-@[-`{-~]/g;
/** An escape, or a sign that means something in the full syntax of automata but not in a condition. */
const ESCAPE_OR_PLAIN_SIGN = /(\\.)|[-&~#@<>]/gs;

/** Numbers the distinct conditions of an affix file. */
export class ConditionTable {
  readonly conditions: Condition[] = [];
  readonly #byRule = new Map<string, number>();
  readonly #byPattern = new Map<string, number>();
  readonly #budget: Budget;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  /** An index into `conditions`, or `ALWAYS`, or `NEVER`. */
  add(side: Side, strip: string, condition: string): number {
    if (condition === '.' || (side === 'prefix' && strip.startsWith(condition))) return ALWAYS;
    const key = `${side} ${strip} ${condition}`;
    let number = this.#byRule.get(key);
    if (number === undefined) {
      this.#budget.spend(STEPS_PER_CONDITION);
      number = PATTERN_SIGN.test(condition)
        ? this.#addPattern(side, strip, condition)
        : this.#addLiteral(side, strip, condition);
      this.#byRule.set(key, number);
    }
    return number;
  }

  #addLiteral(side: Side, strip: string, condition: string): number {
    if (side === 'suffix' && strip.endsWith(condition)) return ALWAYS;
    if (!(side === 'prefix' ? condition.startsWith(strip) : condition.endsWith(strip))) return NEVER;
    const width = condition.length - strip.length;
    const rest = side === 'prefix' ? condition.slice(-width) : condition.slice(0, width);
    return this.#number(side, rest.replace(ASCII_SIGN, '\\$&'), width);
  }

  #addPattern(side: Side, strip: string, condition: string): number {
    const places = Array.from(condition.matchAll(PLACE), ([place]) =>
      place.startsWith('[') && !place.endsWith(']') ? `${place}]` : place,
    );
    const width = places.length - strip.length;
    if (width <= 0) {
      // A quirk: a condition shorter than the strip is held against the strip's inner end.
      const pattern = side === 'prefix' ? `.*${places.join('')}` : `${places.join('')}.*`;
      return this.#stripMatches(strip, pattern) ? ALWAYS : NEVER;
    }
    const rest = places.splice(side === 'prefix' ? strip.length : 0, width).join('');
    if (strip !== '' && !this.#stripMatches(strip, places.join(''))) return NEVER;
    return this.#number(
      side,
      rest.replace(ESCAPE_OR_PLAIN_SIGN, (sign, escaped?: string) => escaped ?? `\\${sign}`),
      width,
    );
  }

  /** A quirk: this part is read as a Java pattern, where a dash makes a range, and a malformed one matches nothing. */
  #stripMatches(strip: string, pattern: string): boolean {
    try {
      return new Matcher(compileRegex(pattern), this.#budget).matches(strip);
    } catch (error) {
      if (error instanceof AnalysisError && !isOverLimit(error)) return false;
      throw error;
    }
  }

  #number(side: Side, pattern: string, width: number): number {
    const key = `${side} ${width} ${pattern}`;
    let number = this.#byPattern.get(key);
    if (number === undefined) {
      if (this.conditions.length === MAX_CONDITIONS) {
        throw overLimit(`an affix file may have at most ${MAX_CONDITIONS} different conditions`);
      }
      // A file may have thousands of conditions, so they do without the automaton's large short cut.
      const automaton = { ...compilePattern(pattern, this.#budget), asciiTargets: new Int32Array() };
      number = this.conditions.push({ width, automaton, neighbours: neighboursOf(automaton, side) }) - 1;
      this.#byPattern.set(key, number);
    }
    return number;
  }
}

export const ANY_NEIGHBOUR = -1;

/** Next to a prefix stands what the automaton reads first, and next to a suffix what it reads last. */
function neighboursOf({ accepting, firstSpans, spanStarts, spanTargets }: Dfa, side: Side): number {
  let bits = 0;
  const spanCount = side === 'prefix' ? firstSpans[START + 1] : spanStarts.length;
  for (let span = 0; span < spanCount; span++) {
    const target = spanTargets[span];
    if (target === DEAD || (side === 'suffix' && accepting[target] === 0)) continue;
    // Each state's spans start at 0, so that is also what follows the last span of the state before.
    const end = spanStarts[span + 1] || CODE_POINT_END;
    if (end > 0x10000 || end - spanStarts[span] >= 32) return ANY_NEIGHBOUR;
    for (let unit = spanStarts[span]; unit < end; unit++) bits |= 1 << unit;
  }
  return bits;
}

/** Whether what is left of a word without its affix, from `start` to `end`, meets the condition on that side. */
export function meetsCondition(
  { width, automaton }: Condition,
  side: Side,
  word: string,
  start: number,
  end: number,
): boolean {
  if (end - start < width) return false;
  const edgeEnd = side === 'prefix' ? start + width : end;
  let state = START;
  for (let i = edgeEnd - width; i < edgeEnd; ) {
    const unit = unitAt(word, i);
    const codePoint = isHighSurrogate(unit) && i + 1 < edgeEnd ? codePointAt(word, i) : unit;
    state = step(automaton, state, codePoint);
    if (state === DEAD) return false;
    i += unitCount(codePoint);
  }
  return automaton.accepting[state] === 1;
}
