import { copyUnits } from '../text/code-units.ts';
import { isHighSurrogate, isLowSurrogate } from '../text/strings.ts';

/** Text that is to be split into words. That takes several passes, and an array is quicker to read than a string. */
export interface Passage {
  readonly text: string;
  /** What lies past the text's length means nothing. */
  readonly units: Uint16Array;
}

export function passageOf(text: string): Passage {
  const units = new Uint16Array(text.length);
  copyUnits(text, units);
  return { text, units };
}

/** The code point at `index`. A pair of surrogates that `end` cuts in two is not one. */
export function characterAt(units: Uint16Array, index: number, end: number): number {
  const unit = units[index];
  if (!isHighSurrogate(unit) || index + 1 >= end || !isLowSurrogate(units[index + 1])) return unit;
  return 0x10000 + ((unit & 0x3ff) << 10) + (units[index + 1] & 0x3ff);
}
