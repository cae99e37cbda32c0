// JSON as people keep it for Kibana's console: with comments, a request line above it, and strings in triple quotes.
import { printParseErrorCode, visit } from 'jsonc-parser';
import { type AnalysisError, quote, unreadable } from '../errors.ts';
import type { JsonObject } from '../json.ts';
import { MAX_NESTING, parsePlainJson, tooDeep } from './plain-json.ts';

const REQUEST_LINE = /(?:GET|PUT|POST|DELETE)[ \t]/iy;
const LINE_END = /[\r\n]|$/g;
const TRIPLE_QUOTE = '"""';

export function parseConsoleJson(text: string): JsonObject {
  const json = toPlainJson(text);
  const document = parsePlainJson(json);
  if (!document) throw faultIn(json);
  return document;
}

/** The text as plain JSON. Every line stays where it was, so that a fault is reported on the line that the user sees. */
export function toPlainJson(text: string): string {
  let json = '';
  let copied = 0;
  let inBody = false;
  const replace = (start: number, end: number, replacement: string): number => {
    json += text.slice(copied, start) + replacement;
    copied = end;
    return end;
  };
  for (let i = 0; i < text.length; ) {
    if (text.startsWith(TRIPLE_QUOTE, i)) {
      const end = text.indexOf(TRIPLE_QUOTE, i + TRIPLE_QUOTE.length);
      if (end < 0) break;
      const inner = text.slice(i + TRIPLE_QUOTE.length, end).replace(/\r\n?/g, '\n');
      i = replace(i, end + TRIPLE_QUOTE.length, JSON.stringify(inner) + inner.replace(/[^\n]+/g, ''));
    } else if (text[i] === '"') {
      i = endOfString(text, i);
    } else if (text.startsWith('/*', i)) {
      const end = text.indexOf('*/', i + 2);
      if (end < 0) break;
      i = replace(i, end + 2, blanked(text.slice(i, end + 2)));
    } else if (isCommentAt(text, i) || (!inBody && isRequestAt(text, i))) {
      LINE_END.lastIndex = i;
      i = replace(i, (LINE_END.exec(text) as RegExpExecArray).index, '');
    } else {
      inBody ||= text[i] > ' ';
      i++;
    }
  }
  return json + text.slice(copied);
}

/** Why what `toPlainJson` gave is no JSON object. */
function faultIn(json: string): AnalysisError {
  let depth = 0;
  const enter = (): void => {
    if (++depth > MAX_NESTING) throw tooDeep();
  };
  const leave = (): void => void depth--;
  try {
    visit(json, {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onError(code, offset, length, line, column) {
        const cause =
          commonCause(json, offset, length) ??
          printParseErrorCode(code)
            .replace(/(?<=.)[A-Z]/g, ' $&')
            .toLowerCase();
        throw unreadable(`this is not valid JSON: ${cause} at line ${line + 1}, column ${column + 1}`);
      },
    });
  } catch (fault) {
    return fault as AnalysisError;
  }
  return unreadable('expected a JSON object, such as {"key": "value"}');
}

/** The slips that people make most, which the parser's own words would not explain. */
function commonCause(json: string, offset: number, length: number): string | undefined {
  const found = json.slice(offset, offset + length);
  if (isRequestAt(json, offset)) return 'only one request can be read, and another starts';
  if (/^['‘’“”„]/.test(found)) return `strings take straight double quotes, not ${quote(found[0])}`;
  if (/^[^\S \t\r\n]/.test(found)) return 'a no-break or other special space stands';
  if (/^[\]}]/.test(found) && json.slice(0, offset).trimEnd().endsWith(',')) {
    return `a comma stands before the closing ${found}`;
  }
  return undefined;
}

/** The fence of a Markdown code block is passed over like a comment. */
function isCommentAt(text: string, index: number): boolean {
  return text[index] === '#' || text.startsWith('//', index) || text.startsWith('```', index);
}

function isRequestAt(text: string, index: number): boolean {
  REQUEST_LINE.lastIndex = index;
  return REQUEST_LINE.test(text);
}

function endOfString(text: string, start: number): number {
  let i = start + 1;
  while (i < text.length && text[i] !== '"') i += text[i] === '\\' ? 2 : 1;
  return i + 1;
}

function blanked(text: string): string {
  return text.replace(/[^\r\n]+/g, (run) => ' '.repeat(run.length));
}
