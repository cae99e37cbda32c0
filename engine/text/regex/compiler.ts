import { bitmapReach, type CodePointSet } from '../code-point-set.ts';
import { Allowance } from './allowance.ts';
import { firstSetOf, hasNode, isAnchored, isDeterministic, leadingRunOf } from './facts.ts';
import { parseFlags } from './flags.ts';
import { parsePattern } from './parser.ts';
import { LoopTrait, NONE, Op, type RegexProgram } from './program.ts';
import { verticalSpaceSet } from './properties.ts';
import {
  EMPTY,
  isOptional,
  type LookAhead,
  type LookBehind,
  type Node,
  type Repeat,
  type Tree,
  UNBOUNDED,
} from './tree.ts';

/** Each costs a bit for every character of the text. */
const MAX_MEMO_SLOTS = 16;
const BYTES_PER_SET = 100;
const BYTES_PER_PROGRAM = 500;

const RUNS = { greedy: Op.GreedyRun, lazy: Op.LazyRun, possessive: Op.PossessiveRun };

class Compiler {
  readonly #tree: Tree;
  readonly #allowance: Allowance;
  readonly #code: number[] = [];
  readonly #texts: string[] = [];
  readonly #sets: CodePointSet[] = [];
  readonly #setIndices = new Map<string, number>();
  #registerCount: number;
  #memoSlots = 0;
  /** Whether what follows the current node depends on nothing but the position, so that a failure there is final. */
  #mayMemoize: boolean;
  #inLoop = false;
  #hasPins = false;

  constructor(tree: Tree, allowance: Allowance) {
    this.#tree = tree;
    this.#allowance = allowance;
    this.#registerCount = 2 * (tree.groupCount + 1);
    this.#mayMemoize = !hasNode(tree.root, ({ kind }) => kind === 'backReference');
  }

  compile(): RegexProgram {
    const { root, groupCount, groupNames, byCodePoint } = this.#tree;
    this.#allowance.keep(BYTES_PER_PROGRAM);
    this.#node(root);
    this.#emit(Op.Accept);
    return {
      code: Int32Array.from(this.#code),
      sets: this.#sets,
      texts: this.#texts,
      groupCount,
      groupNames,
      registerCount: this.#registerCount,
      memoSlots: this.#memoSlots,
      byCodePoint,
      anchored: isAnchored(root),
      firstSet: this.#guard(root),
      leadingRunSet: this.#setIndex(leadingRunOf(this.#tree)),
      hasPins: this.#hasPins,
    };
  }

  /** Gives the instruction's address. */
  #emit(...words: number[]): number {
    this.#allowance.keep(4 * words.length);
    return this.#code.push(...words) - words.length;
  }

  /** Points the instruction at an address to the next one emitted. */
  #land(address: number): void {
    this.#code[address + 1] = this.#code.length;
  }

  #newRegister(): number {
    this.#registerCount += 2;
    return this.#registerCount - 2;
  }

  #setIndex(set: CodePointSet | undefined): number {
    if (!set) return NONE;
    this.#allowance.work(set.length);
    const key = set.join();
    let index = this.#setIndices.get(key);
    if (index === undefined) {
      this.#allowance.keep(BYTES_PER_SET + 4 * set.length + (bitmapReach(set) >>> 3));
      index = this.#sets.push(set) - 1;
      this.#setIndices.set(key, index);
    }
    return index;
  }

  #guard(node: Node): number {
    return this.#setIndex(firstSetOf(node, this.#allowance));
  }

  #node(node: Node): void {
    switch (node.kind) {
      case 'set':
        this.#emit(Op.Set, this.#setIndex(node.set));
        break;
      case 'text':
        this.#emit(Op.Text, this.#texts.push(node.text) - 1);
        break;
      case 'sequence':
        for (const item of node.items) this.#node(item);
        break;
      case 'choice':
        this.#choice(node.items);
        break;
      case 'group':
        this.#capture(node.number, node.body);
        break;
      case 'atomic':
        this.#atomic(() => this.#node(node.body));
        break;
      case 'lookAhead':
      case 'lookBehind':
        this.#lookAround(node);
        break;
      case 'repeat':
        this.#repeat(node);
        break;
      case 'assertion':
        this.#emit(Op.Assert, node.assertion);
        break;
      case 'backReference':
        if (node.number > this.#tree.groupCount) this.#emit(Op.Fail);
        else this.#emit(Op.BackReference, 2 * node.number, node.caseRule);
        break;
      case 'lineBreak':
        this.#choice([
          { kind: 'text', text: '\r\n' },
          { kind: 'set', set: verticalSpaceSet() },
        ]);
        break;
      case 'grapheme':
        this.#emit(Op.Grapheme);
        break;
    }
  }

  #choice(items: readonly Node[]): void {
    const exits = items.slice(0, -1).map((item) => {
      const fork = this.#emit(Op.Fork, NONE, this.#guard(item));
      this.#node(item);
      const exit = this.#emit(Op.Jump, NONE);
      this.#land(fork);
      return exit;
    });
    this.#node(items[items.length - 1]);
    for (const exit of exits) this.#land(exit);
  }

  #capture(number: number | undefined, body: Node): void {
    if (number === undefined) {
      this.#node(body);
      return;
    }
    const start = this.#newRegister();
    // Only a loop can come back to a group whose earlier start is still needed.
    this.#emit(this.#inLoop ? Op.Open : Op.Mark, start);
    this.#node(body);
    this.#emit(Op.Close, start, 2 * number);
  }

  /** Gives the register of its mark. */
  #atomic(emitBody: (mark: number) => void): number {
    const mark = this.#newRegister();
    this.#emit(Op.Mark, mark);
    emitBody(mark);
    this.#emit(Op.Cut, mark);
    return mark;
  }

  #lookAround(node: LookAhead | LookBehind): void {
    if (node.body.kind === 'set') {
      const operands = [this.#setIndex(node.body.set), Number(node.negated)];
      if (node.kind === 'lookAhead') this.#emit(Op.Precedes, ...operands);
      else this.#emit(Op.Follows, ...operands, Number(node.byCodePoint));
      return;
    }
    let fork = NONE;
    const mark = this.#atomic((register) => {
      if (node.negated) fork = this.#emit(Op.Fork, NONE, NONE);
      if (node.kind === 'lookAhead') {
        this.#node(node.body);
      } else {
        this.#emit(Op.Behind, node.span.min, node.span.max, Number(node.byCodePoint));
        this.#withoutMemo(() => this.#node(node.body));
        this.#emit(Op.AtMark, register);
      }
    });
    if (node.negated) {
      this.#emit(Op.Fail);
      this.#land(fork);
    } else if (node.kind === 'lookAhead') {
      this.#emit(Op.Rewind, mark);
    }
  }

  #withoutMemo(emitBody: () => void): void {
    const mayMemoize = this.#mayMemoize;
    this.#mayMemoize = false;
    emitBody();
    this.#mayMemoize = mayMemoize;
  }

  /** Java goes back into a round only for a group that it takes to match in several ways. Other rounds are atomic. */
  #repeat(node: Repeat): void {
    const { body, min, max, mode } = node;
    const bare = body.kind === 'group' && body.number === undefined ? body.body : body;
    if (bare.kind === 'set') {
      this.#emit(RUNS[min === max ? 'possessive' : mode], this.#setIndex(bare.set), min, max);
    } else if (mode === 'possessive') {
      this.#atomic(() => this.#repeat({ ...node, body: { kind: 'atomic', body }, mode: 'greedy' }));
    } else if (isOptional(node)) {
      const once: Node = body.kind === 'group' ? body : { kind: 'atomic', body };
      this.#choice(mode === 'lazy' ? [EMPTY, once] : [once, EMPTY]);
    } else if (body.kind !== 'group') {
      this.#loop(node, { kind: 'atomic', body }, LoopTrait.MustAdvance);
    } else if (!isDeterministic(body)) {
      this.#loop(node, body, 0);
    } else {
      const round: Node = body.body.kind === 'set' ? body : { ...body, body: { kind: 'atomic', body: body.body } };
      const counter = this.#loop(node, round, LoopTrait.MustAdvance);
      // A quirk: inside another loop, such a group keeps what it captured in the earliest outer round, not the last.
      if (body.number !== undefined && mode === 'greedy' && this.#inLoop) {
        this.#emit(Op.Pin, counter, min, 2 * body.number);
        this.#hasPins = true;
      }
    }
  }

  /** Gives the register of its counter. */
  #loop({ min, max, mode }: Repeat, round: Node, traits: number): number {
    const counter = this.#newRegister();
    const memoizes = this.#mayMemoize && traits === 0 && mode === 'greedy' && max === UNBOUNDED;
    const slot = memoizes && this.#memoSlots < MAX_MEMO_SLOTS ? this.#memoSlots++ : NONE;
    this.#emit(Op.EnterLoop, counter);
    const head = this.#emit(Op.Loop, NONE, counter, min, max, traits | (mode === 'lazy' ? LoopTrait.Lazy : 0), slot);
    this.#emit(Op.Round, counter);
    const inLoop = this.#inLoop;
    this.#inLoop = true;
    this.#withoutMemo(() => this.#node(round));
    this.#inLoop = inLoop;
    this.#emit(Op.Jump, head);
    this.#land(head);
    return counter;
  }
}

/**
 * Compiles a pattern with the syntax and meaning of `java.util.regex`. `flags` is the option of that name.
 *
 * @example
 * const matcher = new Matcher(compileRegex('oak|elm', 'CASE_INSENSITIVE'), run.budget).reset(text);
 * while (matcher.find()) found.push(matcher.group());
 */
export function compileRegex(pattern: string, flags = '', allowance = new Allowance()): RegexProgram {
  return new Compiler(parsePattern(pattern, parseFlags(flags), allowance), allowance).compile();
}
