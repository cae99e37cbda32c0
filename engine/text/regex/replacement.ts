import type { Budget } from '../../budget.ts';
import { invalid, quote } from '../../errors.ts';
import type { Matcher } from './matcher.ts';
import type { RegexProgram } from './program.ts';

/** A replacement string in Java's syntax, as plain data. */
export interface Replacement {
  /** Literal texts, and numbers of groups. */
  readonly parts: readonly (string | number)[];
  /** A quirk: Java refuses a malformed replacement only once the pattern matches, so the reason waits here. */
  readonly fault?: string;
}

const STEPS_PER_PART = 10;

/** A run of plain text, an escape, a named reference, or the start of a numbered one. */
const PIECE = /([^\\$]+)|\\(.)|\$\{([A-Za-z0-9]+)\}|\$(\d)/sy;

export function parseReplacement(source: string, { groupCount, groupNames }: RegexProgram): Replacement {
  const faulty = (cause: string): Replacement => ({ parts: [], fault: `[replacement] ${quote(source)} ${cause}` });
  const parts: (string | number)[] = [];
  for (let i = 0; i < source.length; ) {
    PIECE.lastIndex = i;
    const match = PIECE.exec(source);
    if (!match) {
      if (source[i] === '\\') return faulty('ends in a backslash; write \\\\ for the character');
      return faulty('has a $ with no group number or {name} after it; write \\$ for the character');
    }
    const [piece, plain, escaped, name, digit] = match;
    i += piece.length;
    if (name !== undefined) {
      const group = groupNames.get(name);
      if (group === undefined) return faulty(`refers to the group ${quote(name)}, which the pattern does not have`);
      parts.push(group);
    } else if (digit !== undefined) {
      let group = Number(digit);
      while (/\d/.test(source.charAt(i)) && group * 10 + Number(source[i]) <= groupCount) {
        group = group * 10 + Number(source[i++]);
      }
      if (group > groupCount) return faulty(`refers to group ${group}, but the pattern has ${groupCount}`);
      parts.push(group);
    } else {
      parts.push(`${typeof parts.at(-1) === 'string' ? parts.pop() : ''}${plain ?? escaped}`);
    }
  }
  return { parts };
}

/** The text for the current match. The caller charges the budget for its growth. */
export function expandReplacement({ parts, fault }: Replacement, matcher: Matcher, budget: Budget): string {
  if (fault !== undefined) throw invalid(fault);
  let text = '';
  for (const part of parts) {
    const piece = typeof part === 'string' ? part : matcher.group(part);
    budget.spend(STEPS_PER_PART + piece.length);
    text += piece;
  }
  return text;
}
