import { isHighSurrogate, unitCount } from '../../text/strings.ts';
import { inCategories, MARKS } from '../../text/unicode.ts';
import { characterAt, type Passage } from '../passage.ts';
import { type Characters, Script } from './model.ts';

export interface ScriptRun {
  readonly script: number;
  readonly start: number;
  readonly end: number;
}

/** The run that begins at `start`, after UAX #24. Marks, and characters that scripts share, stay with what precedes. */
export function scriptRunAt({ text, units }: Passage, start: number, { scripts, extensions }: Characters): ScriptRun {
  const { length } = text;
  let script: number = Script.common;
  let end = start;
  for (; end < length; end = endOfScript(script, scripts.bmp, units, end, length)) {
    const codePoint = characterAt(units, end, length);
    const own = scripts.get(codePoint);
    if (own !== script && own > Script.inherited) {
      if (script === Script.common) script = own;
      else if (!inCategories(codePoint, MARKS) && !extensions.get(codePoint)?.includes(script)) break;
    }
    end += unitCount(codePoint);
  }
  return { script, start, end };
}

/** Passes the units of one script and those that all scripts share, up to a surrogate. */
function endOfScript(script: number, bmp: Uint8Array, units: Uint16Array, from: number, end: number): number {
  for (let index = from; index < end; index++) {
    const unit = units[index];
    const own = bmp[unit];
    // A product, since the processor cannot guess where the spaces are. Only Common and Inherited are 0 when halved.
    if (Math.imul(own >> 1, own ^ script) !== 0 || isHighSurrogate(unit)) return index;
  }
  return end;
}
