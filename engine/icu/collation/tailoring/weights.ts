/** The lowest and highest value of each byte of a level's weights, from the first byte on. */
export type Alphabet = readonly (readonly [lowest: number, highest: number])[];

/** Weights of one length that follow each other, by their ranks among all weights of that length. */
interface Span {
  readonly length: number;
  readonly start: number;
  readonly count: number;
}

function radix(alphabet: Alphabet, index: number): number {
  return alphabet[index][1] - alphabet[index][0] + 1;
}

function unitOf(alphabet: Alphabet, index: number): number {
  return 256 ** (alphabet.length - 1 - index);
}

/** The ranks of a weight's first byte, of its first two bytes, and so on to its whole length. */
function ranksOf(alphabet: Alphabet, weight: number): number[] {
  const ranks: number[] = [];
  for (let index = 0, rest = weight; index === 0 || rest > 0; index++) {
    const byte = Math.floor(rest / unitOf(alphabet, index));
    ranks.push((ranks.at(-1) ?? 0) * radix(alphabet, index) + byte - alphabet[index][0]);
    rest %= unitOf(alphabet, index);
  }
  return ranks;
}

function weightsOf(alphabet: Alphabet, { length, start, count }: Span): number[] {
  return Array.from({ length: count }, (_, offset) => {
    let weight = 0;
    let rank = start + offset;
    for (let index = length - 1; index >= 0; index--) {
      weight += (alphabet[index][0] + (rank % radix(alphabet, index))) * unitOf(alphabet, index);
      rank = Math.floor(rank / radix(alphabet, index));
    }
    return weight;
  });
}

/** The shortest weights that fill a gap, such that none is a prefix of another or of a limit. Shorter spans come first. */
function spansBetween(alphabet: Alphabet, low: number, high: number): Span[] {
  const [lows, highs] = [ranksOf(alphabet, low), ranksOf(alphabet, high)];
  const spans: Span[] = [];
  const add = (length: number, start: number, end: number): void => {
    if (end > start) spans.push({ length, start, count: end - start });
  };
  add(1, lows[0] + 1, highs[0]);
  for (let index = 1; index < alphabet.length; index++) {
    const size = radix(alphabet, index);
    const [hasLow, hasHigh] = [index < lows.length, index < highs.length];
    if (hasLow && hasHigh && spans.length === 0) {
      add(index + 1, lows[index] + 1, highs[index]);
    } else {
      if (hasHigh) add(index + 1, highs[index - 1] * size, highs[index]);
      if (hasLow) add(index + 1, lows[index] + 1, (lows[index - 1] + 1) * size);
    }
  }
  return spans;
}

/** Fills spans in their order, if they have room enough. */
function fill(spans: readonly Span[], count: number): Span[] | undefined {
  const used: Span[] = [];
  let left = count;
  for (const span of spans) {
    used.push({ ...span, count: Math.min(left, span.count) });
    left -= span.count;
    if (left <= 0) return used;
  }
  return undefined;
}

function choose(alphabet: Alphabet, free: readonly Span[], count: number): Span[] | undefined {
  if (free.length === 0) return undefined;
  const { length } = free[0];
  const asTheyAre = fill(
    free.filter((span) => span.length <= length + 1),
    count,
  );
  if (asTheyAre || length === alphabet.length) return asTheyAre;

  const size = radix(alphabet, length);
  const shortest = free.filter((span) => span.length === length);
  const room = shortest.reduce((sum, span) => sum + span.count, 0);
  if (count > room * size) {
    const longer = shortest.map((span) => ({ length: length + 1, start: span.start * size, count: span.count * size }));
    return choose(alphabet, [...longer, ...free.slice(shortest.length)], count);
  }
  // The shortest spans touch each other. As few of their weights as will do, the last ones, get one more byte.
  const start = Math.min(...shortest.map((span) => span.start));
  const kept = room - Math.ceil((count - room) / (size - 1));
  return [
    { length, start, count: kept },
    { length: length + 1, start: (start + kept) * size, count: count - kept },
  ];
}

/**
 * `count` rising weights between two limits, or undefined if the gap is too small. Any such weights would give the
 * same order; these are the ones that ICU's CollationWeights picks, so that the sort keys are ICU's too.
 */
export function weightsBetween(alphabet: Alphabet, low: number, high: number, count: number): number[] | undefined {
  return choose(alphabet, spansBetween(alphabet, low, high), count)
    ?.flatMap((span) => weightsOf(alphabet, span))
    .sort((left, right) => left - right);
}
