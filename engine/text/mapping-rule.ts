// The `left => right` rules of `mapping` and of a `type_table`, and their backslash escapes.
import { trimControls } from './strings.ts';

const ARROW = '=>';
const SPACES = ' \t\n\v\f\r';
const LINE_ENDS = '\n\r\u0085\u2028\u2029';

/**
 * The two sides of a rule, trimmed but with their escapes still in, or undefined when it has no such form.
 *
 * The last arrow of a line divides it. A quirk: neither side may span lines, so of a rule with raw line ends only the
 * last lines count, read from the arrow whose left side starts first.
 */
export function splitMappingRule(rule: string): [left: string, right: string] | undefined {
  const endsLine = rule !== '' && LINE_ENDS.includes(rule[rule.length - 1]);
  const body = rule.slice(0, spacesStart(rule, endsLine ? rule.length - 1 : rule.length));
  const lastLine = lineStart(body, body.length);

  let sides: [string, string] | undefined;
  let firstStart = body.length;
  const arrows = [body.lastIndexOf(ARROW, lastLine - 1), body.indexOf(ARROW, lastLine), body.lastIndexOf(ARROW)];
  for (const arrow of arrows) {
    if (arrow < 0 || arrow + ARROW.length < spacesStart(body, lastLine)) continue;
    const start = lineStart(body, spacesStart(body, arrow));
    if (start > firstStart) continue;
    firstStart = start;
    sides = [trimControls(body.slice(start, arrow)), trimControls(body.slice(arrow + ARROW.length))];
  }
  return sides;
}

function spacesStart(text: string, end: number): number {
  let start = end;
  while (start > 0 && SPACES.includes(text[start - 1])) start--;
  return start;
}

function lineStart(text: string, end: number): number {
  let start = end;
  while (start > 0 && !LINE_ENDS.includes(text[start - 1])) start--;
  return start;
}

const CONTROL_ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f' };

/** A quirk: the four places after `\u` are read as a number, so the first may be a sign. */
const HEX_UNIT = /^[-+\da-f][\da-f]{3}$/i;

/** What to tell the user when `decodeEscapes` gives undefined. */
export const BAD_ESCAPE = 'it has an unfinished escape; write \\u with four hex digits, and \\\\ for a backslash';

/** Reads `\n`, `\t`, `\r`, `\b`, `\f` and `\uXXXX`; any other escaped unit is itself. Undefined if one is unfinished. */
export function decodeEscapes(text: string): string | undefined {
  let decoded = '';
  let copied = 0;
  for (let slash = text.indexOf('\\'); slash >= 0; slash = text.indexOf('\\', copied)) {
    if (slash + 1 === text.length) return undefined;
    const escaped = text[slash + 1];
    decoded += text.slice(copied, slash);
    copied = slash + 2;
    if (escaped === 'u') {
      const digits = text.slice(copied, copied + 4);
      if (!HEX_UNIT.test(digits)) return undefined;
      decoded += String.fromCharCode(Number.parseInt(digits, 16));
      copied += digits.length;
    } else {
      decoded += CONTROL_ESCAPES[escaped] ?? escaped;
    }
  }
  return decoded + text.slice(copied);
}
