// The syntax of transform IDs (UTS #35, part 2, section 10.3): `[filter]; [filter] Source-Target/Variant (Inverse); …`
import { invalid, quote } from '../../errors.ts';
import type { Run } from '../../pipeline/stage.ts';
import { type CodePointSet, contains } from '../../text/code-point-set.ts';
import { codePointAt, unitCount } from '../../text/strings.ts';
import { binaryPropertySet, knownSet } from '../../text/unicode-properties.ts';
import { readUnicodeSet, skipPatternSpace, startsUnicodeSet } from '../unicode-set/index.ts';
import type { BasicId } from './registry.ts';

export interface FilteredId extends BasicId {
  readonly filter?: CodePointSet;
}

/** `A`, `A (B)`, `A ()` or `(B)`. */
export interface IdStep {
  readonly forward?: FilteredId;
  /** What stands in parentheses, which may be nothing. Without them, the inverse follows from the names. */
  readonly inverse?: { readonly id?: FilteredId };
}

export interface CompoundId {
  readonly steps: readonly IdStep[];
  /** Over all the steps, for one direction each. */
  readonly forwardFilter?: CodePointSet;
  readonly reverseFilter?: CodePointSet;
  /** It is more than one step alone. */
  readonly isCompound: boolean;
}

class IdScanner {
  readonly #text: string;
  readonly #run: Run;
  at = 0;

  constructor(text: string, run: Run) {
    this.#text = text;
    this.#run = run;
  }

  /** The next character but for white space, or undefined at the end. */
  peek(): string | undefined {
    this.at = skipPatternSpace(this.#text, this.at);
    return this.#text[this.at];
  }

  take(sign: string): boolean {
    if (this.peek() !== sign) return false;
    this.at++;
    return true;
  }

  set(): CodePointSet | undefined {
    this.peek();
    if (!startsUnicodeSet(this.#text, this.at)) return undefined;
    const { set, end } = readUnicodeSet(this.#text, this.at, this.#run);
    this.at = end;
    return set.codePoints;
  }

  name(): string | undefined {
    this.peek();
    const start = this.at;
    while (this.at < this.#text.length) {
      const codePoint = codePointAt(this.#text, this.at);
      if (!contains(knownSet(binaryPropertySet, this.at === start ? 'ID_Start' : 'ID_Continue'), codePoint)) break;
      this.at += unitCount(codePoint);
    }
    return this.at > start ? this.#text.slice(start, this.at) : undefined;
  }

  fail(expected: string): never {
    const place = this.peek() === undefined ? 'at its end' : `before ${quote(this.#text.slice(this.at))}`;
    throw invalid(`the transform ID ${quote(this.#text)} needs ${expected} ${place}`);
  }
}

/** As in ICU, the variant may come before the target, the filter may stand anywhere, and a last sign may dangle. */
function readFilteredId(scanner: IdScanner, leadingFilter?: CodePointSet): FilteredId | undefined {
  let filter = leadingFilter;
  const readName = (): string | undefined => {
    filter ??= scanner.set();
    const name = scanner.name();
    filter ??= scanner.set();
    return name;
  };
  const first = readName();
  const start = scanner.at;
  const named = new Map<string, string>();
  for (let sign = scanner.peek(); (sign === '-' || sign === '/') && !named.has(sign); sign = scanner.peek()) {
    scanner.take(sign);
    const name = readName();
    if (name === undefined) break;
    named.set(sign, name);
  }
  const target = named.get('-') ?? first;
  if (target === undefined) return filter || scanner.at > start ? scanner.fail('the name of a transform') : undefined;
  return { source: (named.has('-') && first) || 'Any', target, variant: named.get('/') ?? '', filter };
}

export function parseTransformId(text: string, run: Run): CompoundId {
  const scanner = new IdScanner(text, run);
  // A quirk: a filter at the very start holds for all the steps, even with no semicolon after it.
  const forwardFilter = scanner.set();
  const filterStandsAlone = forwardFilter !== undefined && scanner.take(';');
  let reverseFilter: CodePointSet | undefined;
  const steps: IdStep[] = [];

  do {
    const forward = readFilteredId(scanner, steps.length === 0 && !filterStandsAlone ? forwardFilter : undefined);
    if (!scanner.take('(')) {
      if (!forward) break;
      steps.push({ forward });
      continue;
    }
    const filter = scanner.set();
    if (filter && !forward && scanner.take(')')) {
      reverseFilter = filter;
      scanner.take(';');
      break;
    }
    steps.push({ forward, inverse: { id: readFilteredId(scanner, filter) } });
    if (!scanner.take(')')) scanner.fail('a closing parenthesis');
  } while (scanner.take(';'));

  if (steps.length === 0) scanner.fail('the name of a transform');
  if (scanner.peek() !== undefined) scanner.fail(reverseFilter ? 'to end' : 'a semicolon and the name of a transform');
  const isCompound = steps.length > 1 || filterStandsAlone || reverseFilter !== undefined;
  return { steps, forwardFilter, reverseFilter, isCompound };
}
