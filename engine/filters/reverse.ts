import { defineFilter } from '../component/define.ts';
import { mapTerms } from '../pipeline/filter-shapes.ts';
import { isHighSurrogate, isLowSurrogate } from '../text/strings.ts';

export const reverse = defineFilter({
  name: 'reverse',
  summary: 'Writes each term backwards.',
  options: {},
  create: () => mapTerms(reverseCodePoints),
});

/** Text is made this many units at a time, since a call takes only so many arguments. */
const CHUNK_LENGTH = 4096;

export function reverseCodePoints(text: string): string {
  let reversed = '';
  for (let i = text.length - 1; i >= 0; ) {
    const units: number[] = [];
    while (i >= 0 && units.length < CHUNK_LENGTH) {
      const unit = text.charCodeAt(i--);
      if (isLowSurrogate(unit) && isHighSurrogate(text.charCodeAt(i))) units.push(text.charCodeAt(i--));
      units.push(unit);
    }
    reversed += String.fromCharCode(...units);
  }
  return reversed;
}
