// How long a look-behind's match can be, by Java's reckoning. That is a quirk throughout: it sums in 32 bits and
// notices only some overflows, which is why `(?<=a+)` is accepted, `(?<=ab+?)` is refused and `(?<=a*b*)` never matches.
import { isDeterministic } from './facts.ts';
import { isOptional, type Node, type Repeat, type Span, UNBOUNDED } from './tree.ts';

class Tally {
  min = 0;
  /** The longest match since the last choice. Only this part is checked for overflow. */
  max = 0;
  /** The longest match up to the last choice. */
  settled = 0;
  bounded = true;

  get total(): number {
    return (this.settled + this.max) | 0;
  }

  add(node: Node): this {
    switch (node.kind) {
      case 'set':
        return this.#grow(1, 1);
      case 'text':
        return this.#grow(Array.from(node.text).length, Array.from(node.text).length);
      case 'lineBreak':
        return this.#grow(1, 2);
      case 'grapheme':
        return this.#grow(1, 0);
      case 'sequence':
        for (const item of node.items) this.add(item);
        return this;
      case 'choice':
        return this.#addChoice(node.items.map((item) => new Tally().add(item)));
      case 'group':
        return this.add(node.body);
      case 'atomic':
        return this.#addEnclosed(node.body);
      case 'repeat':
        return isOptional(node) ? this.#addOptional(node) : this.#addRepeat(node);
      case 'backReference':
        this.bounded = false;
        return this;
      default:
        return this;
    }
  }

  #grow(min: number, max: number): this {
    this.min = Math.min(this.min + min, UNBOUNDED);
    this.max = (this.max + max) | 0;
    return this;
  }

  #addChoice(options: readonly Tally[]): this {
    this.#grow(
      options.reduce((least, { min }) => Math.min(least, min), UNBOUNDED),
      options.reduce((most, { total }) => Math.max(most, total), -1),
    );
    this.bounded &&= options.every(({ bounded }) => bounded);
    this.settled = this.total;
    this.max = 0;
    return this;
  }

  /** Choices inside the node settle nothing outside it. */
  #addEnclosed(node: Node): this {
    const { settled } = this;
    this.settled = 0;
    this.max = this.add(node).total;
    this.settled = settled;
    return this;
  }

  #addOptional({ body, mode }: Repeat): this {
    if (body.kind === 'group' && mode !== 'possessive') return this.#addChoice([new Tally().add(body), new Tally()]);
    const { min } = this;
    this.#addEnclosed(body).min = min;
    return this;
  }

  #addRepeat({ body, min, max, mode }: Repeat): this {
    if (body.kind === 'set' && mode === 'greedy' && max === UNBOUNDED) return this.#grow(min, max);
    const round = new Tally().add(body);
    const before = this.max;
    this.#grow(round.min * min, Math.imul(round.total, max));
    const backtracks = body.kind === 'group' && mode !== 'possessive' && !isDeterministic(body);
    this.bounded &&= round.bounded && !backtracks && this.max >= before;
    return this;
  }
}

/** Undefined when Java finds no bound. */
export function spanOf(body: Node): Span | undefined {
  const { min, total, bounded } = new Tally().add(body);
  return bounded ? { min, max: total } : undefined;
}
