// A set such as `[a-z{Ll}]` has strings, whose characters are members only where the whole string stands.
import type { Budget } from '../../budget.ts';
import type { CodePointLookup } from '../../text/code-point-set.ts';
import { codePointAt, isHighSurrogate, isLowSurrogate, unitCount } from '../../text/strings.ts';
import { TextBuilder } from '../../text/text-builder.ts';
import { childOf, NONE, ROOT, type Trie } from '../../text/trie.ts';
import { Normalizer } from './normalizer.ts';
import type { Mode, Tables } from './tables.ts';

export interface StringSet {
  readonly members: CodePointLookup;
  readonly strings: Trie;
  /** The members, and the code points of the strings. */
  readonly candidates: CodePointLookup;
}

/** Normalizes each span of a set's members apart. As in ICU, boundaries take no account of the strings. */
export class StringSetNormalizer extends Normalizer {
  readonly #set: StringSet;
  readonly #ofCandidates: Normalizer;
  readonly #budget: Budget;

  constructor(tables: Tables, mode: Mode, budget: Budget, set: StringSet) {
    super(tables, mode, budget, set.members);
    this.#set = set;
    this.#ofCandidates = new Normalizer(tables, mode, budget, set.candidates);
    this.#budget = budget;
  }

  override normalize(text: string): string {
    if (this.findSuspect(text, 0) === text.length) return text;
    const output = new TextBuilder();
    let copied = 0;
    for (const [start, span] of this.#spans(text)) {
      output.append(text.slice(copied, start) + this.#ofCandidates.normalize(span));
      copied = start + span.length;
    }
    return output.toString() + text.slice(copied);
  }

  /** It may suspect a code point of a string that stands elsewhere. `settledEnd` clears those. */
  override findSuspect(text: string, from: number): number {
    return this.#ofCandidates.findSuspect(text, from);
  }

  override settledEnd(text: string, from: number, end: number, suspect: number): number {
    if (suspect >= end) return end;
    const range = text.slice(from, end);
    const normalizer = this.#ofCandidates;
    for (const [start, span] of this.#spans(range)) {
      const settled = normalizer.settledEnd(span, 0, span.length, normalizer.findSuspect(span, 0));
      if (settled < span.length) return from + start + settled;
    }
    return end;
  }

  *#spans(text: string): Generator<[start: number, span: string]> {
    for (let start = 0; start < text.length; ) {
      const end = this.#spanEnd(text, start);
      if (end > start) yield [start, text.slice(start, end)];
      start = end > start ? end : start + unitCount(codePointAt(text, start));
    }
  }

  /** ICU's simple span: a run of members goes on through the earliest string that reaches its end, and so on. */
  #spanEnd(text: string, start: number): number {
    let runStart = start;
    let end = this.#membersEnd(text, start);
    for (;;) {
      let stringEnd = NONE;
      for (let from = runStart; from <= end && stringEnd < end; from++) stringEnd = this.#stringEnd(text, from);
      if (stringEnd >= end) {
        runStart = end = stringEnd;
      } else {
        if (end > runStart) return end;
        end = this.#membersEnd(text, runStart);
        if (end === runStart) return end;
      }
    }
  }

  #membersEnd(text: string, from: number): number {
    let end = from;
    while (end < text.length && this.#set.members.has(codePointAt(text, end))) end += unitCount(codePointAt(text, end));
    return end;
  }

  /** The end of the longest string that starts here, or `NONE`. */
  #stringEnd(text: string, from: number): number {
    if (splitsPair(text, from)) return NONE;
    const { strings } = this.#set;
    let end = NONE;
    let index = from;
    for (let node = ROOT; index < text.length; ) {
      node = childOf(strings, node, text.charCodeAt(index++));
      if (node === NONE) break;
      if (strings.values[node] !== NONE && !splitsPair(text, index)) end = index;
    }
    this.#budget.spend(index - from);
    return end;
  }
}

function splitsPair(text: string, index: number): boolean {
  return isLowSurrogate(text.charCodeAt(index)) && isHighSurrogate(text.charCodeAt(index - 1));
}
