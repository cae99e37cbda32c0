// Finds where an ID ends. What it means is for the registry to say.
import type { Scanner } from './scanner.ts';

/** Passes over `[filter] Source-Target/Variant`, whose parts may come in any order, or stays where it is. */
export function skipBasicId(scanner: Scanner): boolean {
  const start = scanner.index;
  const named = new Set<string>();
  let filtered = false;
  let separator = '';
  for (;;) {
    scanner.skipSpace();
    const next = scanner.peek();
    if (!filtered && scanner.atSet) {
      scanner.readSet();
      filtered = true;
    } else if (separator === '' && (next === '-' || next === '/') && !named.has(next)) {
      separator = next;
      scanner.index++;
    } else if ((separator !== '' || named.size === 0) && scanner.readName() !== '') {
      named.add(separator);
      separator = '';
    } else break;
  }
  if (named.has('') || named.has('-')) return true;
  scanner.index = start;
  return false;
}

/** Passes over `Forward`, `Forward(Reverse)`, `Forward()`, `(Reverse)` or `()`, or stays where it is. */
export function skipId(scanner: Scanner): boolean {
  const start = scanner.index;
  const hasForward = skipBasicId(scanner);
  if (!scanner.take('(')) return hasForward;
  skipBasicId(scanner);
  if (scanner.take(')')) return true;
  scanner.index = start;
  return false;
}
