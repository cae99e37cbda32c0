import { encodeIntegers, encodeRuns, writeGenerated } from '../generated.ts';
import { runExporter } from '../java.ts';

const FIELDS = 5;

function encodeCaseMapping(mapped: readonly number[]): string {
  const pairs: number[] = [];
  let previous = 0;
  mapped.forEach((target, codePoint) => {
    if (target === codePoint) return;
    pairs.push(codePoint - previous, target - codePoint);
    previous = codePoint;
  });
  return encodeIntegers(pairs);
}

export function build(): void {
  const data = runExporter('CharacterData', { jars: ['icu4j'] });
  const field = (index: number): number[] =>
    Array.from({ length: 0x110000 }, (_, codePoint) => data.readInt32BE(4 * (codePoint * FIELDS + index)));
  writeGenerated('engine/text/unicode.generated.ts', 'unicode', {
    GENERAL_CATEGORIES: encodeRuns(field(0)),
    LOWERCASE: encodeCaseMapping(field(1)),
    UPPERCASE: encodeCaseMapping(field(2)),
    TITLECASE: encodeCaseMapping(field(3)),
    DIGIT_ZEROS: encodeIntegers(field(4).flatMap((value, codePoint) => (value === 0 ? [codePoint] : []))),
  });
}
