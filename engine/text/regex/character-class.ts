import { type CodePointSet, complement, intersection, rangeSet, unionOf } from '../code-point-set.ts';
import { toUpperCase } from '../unicode.ts';
import { readCharacterEscape, readSetEscape } from './escapes.ts';
import { caseRuleOf, caseVariants, foldCase, rangeWithVariants, rangeWork } from './letter-case.ts';
import { CaseRule } from './program.ts';
import { END, isBeyondBmp, literalOf, type PatternReader } from './reader.ts';

const VERTICAL_TAB = 0x0b;
const LATIN_1_END = 0x100;
const UNCLOSED = 'a [ has no closing ]; write \\[ for the character';

/** What a character matches when it stands alone. A quirk: ß then does not match ẞ, though it does inside a word. */
export function loneCharacterSet(reader: PatternReader, codePoint: number): CodePointSet {
  const rule = caseRuleOf(reader.flags);
  const caseless = rule === CaseRule.Unicode && toUpperCase(codePoint) === foldCase(codePoint, rule);
  return caseless ? rangeSet(codePoint) : caseVariants(codePoint, rule);
}

/** Notes a character that stands alone, or in a class and beyond Latin-1. */
export function noteCharacter(reader: PatternReader, codePoint: number, set: CodePointSet): void {
  const hasVariants = set.length > 2 || set[1] - set[0] > 1;
  reader.byCodePoint ||= isBeyondBmp(codePoint) || (hasVariants && caseRuleOf(reader.flags) === CaseRule.Unicode);
}

function merge(reader: PatternReader, sets: readonly CodePointSet[]): CodePointSet {
  const boundaries = sets.reduce((sum, set) => sum + set.length, 0);
  reader.allowance.work(boundaries * Math.ceil(Math.log2(sets.length + 1)));
  return unionOf(sets);
}

/** One end of a range, where `\v` is the vertical tab and not a set. */
function readCharacter(reader: PatternReader): number {
  const symbol = reader.take();
  if (symbol === END) throw reader.malformed(UNCLOSED);
  if (symbol !== '\\') return literalOf(symbol);
  if (reader.peekRaw() !== 'v') return readCharacterEscape(reader);
  reader.takeRaw();
  return VERTICAL_TAB;
}

function readRangeFrom(reader: PatternReader, first: number): CodePointSet {
  const last = readCharacter(reader);
  if (last < first) throw reader.malformed('a range ends before it starts; write \\- for a hyphen');
  const rule = caseRuleOf(reader.flags);
  reader.byCodePoint ||= rule !== CaseRule.Exact || last > 0xffff || (last >= 0xd800 && first <= 0xdfff);
  reader.allowance.work(rangeWork(rule));
  return rangeWithVariants(first, last, rule);
}

interface Member {
  readonly set: CodePointSet;
  /** A single Latin-1 character. Java pools these, which shows around a stray `&&`. */
  readonly pooled?: boolean;
}

function readMember(reader: PatternReader): Member {
  if (reader.peek() === '\\' && !(reader.peekRaw(1) === 'v' && reader.peekRaw(2) === '-')) {
    reader.position++;
    const set = readSetEscape(reader);
    if (set) return { set };
    reader.position--;
  }
  const first = readCharacter(reader);
  if (reader.peek() === '-' && reader.peekRaw(1) !== '[' && reader.peekRaw(1) !== ']') {
    reader.takeRaw();
    return { set: readRangeFrom(reader, first) };
  }
  const set = loneCharacterSet(reader, first);
  const pooled = set[set.length - 1] <= LATIN_1_END;
  if (!pooled) noteCharacter(reader, first, set);
  return { set, pooled };
}

/** Takes `&&` if it is next. A quirk: under `COMMENTS` a single `&` before white space is lost. */
function acceptIntersection(reader: PatternReader): boolean {
  if (!reader.accept('&')) return false;
  const { position } = reader;
  if (reader.accept('&')) return true;
  if (reader.position === position) reader.position--;
  return false;
}

function readRightOperand(reader: PatternReader): CodePointSet | undefined {
  const parts: CodePointSet[] = [];
  while (reader.peek() !== ']' && reader.peek() !== '&') {
    parts.push(reader.accept('[') ? readClass(reader) : reader.nested(() => readMembers(reader)));
  }
  return parts.length > 0 ? merge(reader, parts) : undefined;
}

/** Reads up to the closing bracket. One that comes first is a member. */
function readMembers(reader: PatternReader): CodePointSet {
  let parts: CodePointSet[] = [];
  const pool: CodePointSet[] = [];
  let poolGrew = false;
  // A quirk: an empty right operand stands for the member before it.
  let previous: CodePointSet | undefined;
  while (reader.peek() !== ']' || (parts.length === 0 && !poolGrew)) {
    if (reader.accept('[')) {
      previous = readClass(reader);
      parts.push(previous);
    } else if (acceptIntersection(reader)) {
      if (poolGrew && parts.push(merge(reader, pool)) === 1) previous = parts[0];
      poolGrew = false;
      previous = readRightOperand(reader) ?? previous;
      if (!previous) throw reader.malformed('&& needs a class on each side');
      reader.allowance.work(previous.length);
      parts = [parts.length === 0 ? previous : intersection(merge(reader, parts), previous)];
    } else {
      const { set, pooled = false } = readMember(reader);
      (pooled ? pool : parts).push(set);
      poolGrew ||= pooled;
      previous = pooled ? undefined : set;
    }
  }
  return merge(reader, poolGrew ? parts.concat(pool) : parts);
}

/** Reads a class whose `[` is already taken. */
export function readClass(reader: PatternReader): CodePointSet {
  const negated = reader.peekRaw() === '^' && reader.accept('^');
  const set = reader.nested(() => readMembers(reader));
  reader.takeRaw();
  reader.byCodePoint ||= negated;
  return negated ? complement(set) : set;
}
