// Finds the ends of comments, scripts and styles. One that is never closed runs to the end of the text.
import {
  BACKSLASH,
  COMMENT_CLOSER,
  COMMENT_OPENER,
  DOUBLE_QUOTE,
  hasWordAt,
  INCLUDE_OPENER,
  LESS_THAN,
  SINGLE_QUOTE,
  spacesEnd,
} from './syntax.ts';

/** What can hide a comment's `-->`. */
interface CommentSyntax {
  readonly quotes: boolean;
  readonly includes: boolean;
}

const IN_DOCUMENT: CommentSyntax = { quotes: false, includes: true };
const IN_SCRIPT: CommentSyntax = { quotes: true, includes: true };
const INCLUDE: CommentSyntax = { quotes: true, includes: false };

const HYPHEN = 0x2d;

/** The index after the comment whose body begins at `start`. */
export function commentEnd(text: string, start: number, syntax = IN_DOCUMENT): number {
  let index = start;
  while (index < text.length) {
    const unit = text.charCodeAt(index);
    if (unit === HYPHEN && text.startsWith(COMMENT_CLOSER, index)) return index + COMMENT_CLOSER.length;
    if (unit === LESS_THAN && syntax.includes && text.startsWith(INCLUDE_OPENER, index)) {
      index = commentEnd(text, index + INCLUDE_OPENER.length, INCLUDE);
    } else if (syntax.quotes && (unit === DOUBLE_QUOTE || unit === SINGLE_QUOTE)) {
      index = quotedEnd(text, index);
    } else {
      index++;
    }
  }
  return text.length;
}

function quotedEnd(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  for (let index = start + 1; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit === quote) return index + 1;
    if (unit === BACKSLASH) index++;
  }
  return text.length;
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The end tag of the `script` or `style` element whose body begins at `start`. One inside a comment does not count. */
export function findEndTag(text: string, start: number, element: string): Span | undefined {
  for (let index = text.indexOf('<', start); index >= 0; index = text.indexOf('<', index)) {
    if (text.startsWith(COMMENT_OPENER, index)) {
      index = commentEnd(text, index + COMMENT_OPENER.length, IN_SCRIPT);
      continue;
    }
    if (text[index + 1] === '/') {
      const name = spacesEnd(text, index + 2);
      const close = hasWordAt(text, name, element) ? spacesEnd(text, name + element.length) : index;
      if (text[close] === '>') return { start: index, end: close + 1 };
    }
    index++;
  }
  return undefined;
}
