import { invalid, quote } from '../../../errors.ts';
import type { Run } from '../../../pipeline/stage.ts';
import { codePointAt } from '../../../text/strings.ts';
import { type Element, type Elements, elementsOf, rootOrder, type Tailoring } from '../model.ts';
import { Equivalents } from './equivalents.ts';
import { withCaseOf } from './letter-case.ts';
import { Level } from './levels.ts';
import { MAX_ELEMENTS, Mappings } from './mappings.ts';
import { IGNORABLE, Order, strengthOf } from './order.ts';
import type { Relation, Reset } from './parser.ts';
import { specialPosition } from './positions.ts';

const STEPS_PER_RULE = 250;
/** In UTF-16 units. Work on a contraction's spellings grows with the square of its length. */
const MAX_TEXT_LENGTH = 256;
/** Syllables are read as their jamo one at a time, so a contraction cannot reach into or out of one. */
const PART_OF_SYLLABLE = /^[\u1100-\u1112\u1161-\u1175].|.[\u1100-\u1112]$|[\u1100-\u1112][\u1161-\u1175]$/s;

/** Carries out resets and relations. */
export class Chains {
  readonly #run: Run;
  readonly #order: Order;
  readonly #equivalents: Equivalents;
  readonly #mappings: Mappings;
  /** What the next relation is relative to. */
  #position: Elements = [];

  constructor(tailoring: Tailoring, run: Run) {
    this.#run = run;
    this.#order = new Order(rootOrder(run), run.budget);
    this.#equivalents = new Equivalents(run);
    this.#mappings = new Mappings(tailoring, this.#equivalents, run);
  }

  reset({ before, special, text }: Reset): void {
    this.#run.budget.spend(STEPS_PER_RULE);
    this.#position = special ? [specialPosition(this.#order, text)] : this.#extended([], text);
    if (before !== undefined) this.#move(before, (element) => this.#order.before(element, before));
  }

  /** `offset` is where the rule stands, for a fault that shows only at the end. */
  relate(relation: Relation, offset: number): void {
    this.#run.budget.spend(STEPS_PER_RULE);
    const { level, prefix, text, extension } = relation;
    const decomposed = this.#equivalents.nfd.normalize(text);
    this.#check(relation, decomposed);
    if (level !== Level.identical) this.#move(level, (element) => this.#order.insertAfter(element, level, offset));
    this.#position = withCaseOf(elementsOf(undefined, '', decomposed, this.#run), this.#position);
    this.#mappings.add(prefix, text, extension === '' ? this.#position : this.#extended(this.#position, extension));
  }

  finish(fault: (offset: number, cause: string) => Error): void {
    this.#order.settle(fault);
    this.#mappings.followDecompositions();
    this.#mappings.replacePlaceholders((element) => this.#order.resolve(element));
  }

  /** Replaces the position's last element that counts on a level, and drops the weaker ones after it. */
  #move(level: Level, replace: (element: Element) => Element): void {
    const index = this.#position.findLastIndex((element) => strengthOf(element) <= level);
    this.#position =
      index < 0 ? [replace(IGNORABLE)] : [...this.#position.slice(0, index), replace(this.#position[index])];
  }

  #extended(elements: Elements, text: string): Elements {
    const extended = [...elements, ...this.#mappings.read('', this.#equivalents.nfd.normalize(text))];
    if (extended.length > MAX_ELEMENTS) {
      throw invalid(`${quote(text)} makes more than ${MAX_ELEMENTS} collation elements; shorten it`);
    }
    return extended;
  }

  #check({ prefix, text, starred }: Relation, decomposed: string): void {
    const equivalents = this.#equivalents;
    if (prefix.length + text.length > MAX_TEXT_LENGTH) {
      throw invalid(`a relation's text and prefix may have at most ${MAX_TEXT_LENGTH} characters; shorten them`);
    }
    if (starred && (decomposed !== text || equivalents.classOf(text) !== 0)) {
      throw invalid(
        `a starred list cannot hold ${quote(text)}, which is a mark or decomposes; give it its own relation`,
      );
    }
    if (prefix !== '' && ![prefix, text].every((part) => equivalents.nfc.hasBoundaryBefore(codePointAt(part, 0)))) {
      throw invalid('neither side of | may start with a character that combines with the one before it');
    }
    if (PART_OF_SYLLABLE.test(decomposed)) {
      throw invalid(`${quote(text)} starts with a Hangul syllable or ends inside one; tailor single jamo instead`);
    }
  }
}
