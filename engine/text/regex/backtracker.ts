import { lazy } from '../../lazy.ts';
import type { CodePointLookup } from '../code-point-set.ts';
import { FailureMemo } from './memo.ts';
import { LoopTrait, NONE, Op, type RegexProgram } from './program.ts';
import { FRAME_SIZE, Frame, Stack } from './stack.ts';
import { Cost, NO_MATCH, type Subject } from './subject.ts';

/** Searches are synchronous and never nest, so all of them can use one stack. */
const sharedStack = lazy(() => new Stack());

/** In place of an address: no choice is left. */
const EXHAUSTED = -1;
const RUN_SIZE = 4;
const LOOP_SIZE = 7;

/** Runs a program from one position. It keeps its choices on a stack of its own, and never recurses. */
export class Backtracker {
  /** Start and end of each group, or -1; then the instructions' own pairs. */
  readonly registers: Int32Array;
  readonly #program: RegexProgram;
  readonly #sets: readonly CodePointLookup[];
  readonly #subject: Subject;
  readonly #memo: FailureMemo;
  readonly #stack = sharedStack();
  /** The position that goes with the address from `#backtrack`. */
  #resumeAt = 0;

  constructor(program: RegexProgram, sets: readonly CodePointLookup[], subject: Subject) {
    this.registers = new Int32Array(program.registerCount);
    this.#program = program;
    this.#sets = sets;
    this.#subject = subject;
    this.#memo = new FailureMemo(program.memoSlots);
  }

  /** Captures and remembered failures last from one attempt of a search to the next, as they do in Java. */
  beginSearch(): void {
    const end = 2 * (this.#program.groupCount + 1);
    for (let i = 0; i < end; i++) this.registers[i] = -1;
    this.#subject.steps -= end >>> 1;
    this.#memo.clear();
  }

  endSearch(): void {
    this.#stack.shrink();
  }

  /** The end of the match that starts here. Gives `NO_MATCH` too when the subject runs out of steps. */
  attempt(start: number, mustReachEnd: boolean): number {
    const { code, texts, hasPins } = this.#program;
    const { registers } = this;
    const sets = this.#sets;
    const subject = this.#subject;
    const stack = this.#stack;
    let address = 0;
    let position = start;
    stack.height = 0;

    // An instruction fails by leaving `NO_MATCH` as the position.
    for (;;) {
      subject.steps -= Cost.Instruction;
      if (subject.steps < 0) return NO_MATCH;
      const operand = code[address + 1];
      switch (code[address]) {
        case Op.Set:
          position = subject.take(sets[operand], position);
          address += 2;
          break;
        case Op.GreedyRun: {
          const min = code[address + 2];
          let floor = position;
          if (min === 1) floor = subject.take(sets[operand], position);
          else if (min > 1) floor = subject.takeRun(sets[operand], position, min, min);
          position = floor === NO_MATCH ? floor : subject.takeRun(sets[operand], floor, 0, code[address + 3] - min);
          address += RUN_SIZE;
          if (position > floor) stack.push(Frame.BackByCodePoint, address, position, floor);
          break;
        }
        case Op.Accept:
          if (!mustReachEnd || position === subject.text.length) {
            if (hasPins) stack.applyPins(registers, 0);
            return position;
          }
          position = NO_MATCH;
          break;
        case Op.Fork: {
          const guard = code[address + 2];
          const possible = guard === NONE || subject.take(sets[guard], position) !== NO_MATCH;
          if (possible) stack.push(Frame.Resume, operand, position, 0);
          address = possible ? address + 3 : operand;
          break;
        }
        case Op.Text:
          position = subject.takeCopy(texts[operand], 0, texts[operand].length, position);
          address += 2;
          break;
        case Op.Jump:
          address = operand;
          break;
        case Op.Open:
          stack.write(registers, operand, 0, position);
          address += 2;
          break;
        case Op.Close:
          stack.write(registers, code[address + 2], registers[operand + 1], position);
          address += 3;
          break;
        case Op.Precedes:
          if ((subject.take(sets[operand], position) !== NO_MATCH) === (code[address + 2] === 1)) position = NO_MATCH;
          address += 3;
          break;
        case Op.Follows: {
          const found = subject.follows(sets[operand], position, code[address + 3] === 1);
          if (found === (code[address + 2] === 1)) position = NO_MATCH;
          address += 4;
          break;
        }
        case Op.Assert:
          if (!subject.holds(operand, position)) position = NO_MATCH;
          address += 2;
          break;
        case Op.Mark:
          registers[operand] = stack.height;
          registers[operand + 1] = position;
          address += 2;
          break;
        case Op.Cut:
          // This drops the frames that undo captures too, so those stay made, as they do in Java.
          if (hasPins) stack.applyPins(registers, registers[operand]);
          stack.height = registers[operand];
          address += 2;
          break;
        case Op.Loop:
          address = this.#chooseRound(address, position);
          if (address === EXHAUSTED) position = NO_MATCH;
          break;
        case Op.Round:
          stack.write(registers, operand, registers[operand] + 1, position);
          address += 2;
          break;
        case Op.EnterLoop:
          stack.write(registers, operand, 0, -1);
          address += 2;
          break;
        case Op.PossessiveRun:
          position = subject.takeRun(sets[operand], position, code[address + 2], code[address + 3]);
          address += RUN_SIZE;
          break;
        case Op.LazyRun: {
          const min = code[address + 2];
          position = subject.takeRun(sets[operand], position, min, min);
          if (position !== NO_MATCH) stack.push(Frame.TakeMore, address, position, code[address + 3] - min);
          address += RUN_SIZE;
          break;
        }
        case Op.Behind:
          position = this.#stepBehind(address, position);
          address += 4;
          break;
        case Op.AtMark:
          if (position !== registers[operand + 1]) position = NO_MATCH;
          address += 2;
          break;
        case Op.Rewind:
          position = registers[operand + 1];
          address += 2;
          break;
        case Op.BackReference:
          if (registers[operand] < 0) position = NO_MATCH;
          else position = subject.takeRepeat(registers[operand], registers[operand + 1], position, code[address + 2]);
          address += 3;
          break;
        case Op.Grapheme:
          position = subject.takeGrapheme(position);
          address += 1;
          break;
        case Op.Pin: {
          const capture = code[address + 3];
          const ranPastMin = registers[operand] > code[address + 2];
          if (ranPastMin) stack.push(Frame.Pin, capture, registers[capture], registers[capture + 1]);
          address += 4;
          break;
        }
        default:
          position = NO_MATCH;
      }
      if (position === NO_MATCH) {
        address = this.#backtrack();
        if (address === EXHAUSTED) return NO_MATCH;
        position = this.#resumeAt;
      }
    }
  }

  /** The address to go on from at the head of a loop. */
  #chooseRound(head: number, position: number): number {
    const { code } = this.#program;
    const exit = code[head + 1];
    const rounds = this.registers[code[head + 2]];
    const min = code[head + 3];
    const traits = code[head + 5];
    const round = head + LOOP_SIZE;
    this.#subject.steps -= Cost.Bookkeeping;
    if (position === this.registers[code[head + 2] + 1]) {
      if ((traits & LoopTrait.MustAdvance) === 0) return exit;
      if (rounds > min) return EXHAUSTED;
    }
    if (rounds < min) return round;
    if (rounds >= code[head + 4]) return exit;
    if (traits & LoopTrait.Lazy) {
      this.#stack.push(Frame.Resume, round, position, 0);
      return exit;
    }
    const slot = rounds === 0 ? NONE : code[head + 6];
    if (slot !== NONE && this.#memo.has(slot, position)) return exit;
    this.#stack.push(slot === NONE ? Frame.Resume : Frame.LeaveLoop, exit, position, slot);
    return round;
  }

  /** The nearest position from which a look-behind may start. The farther ones wait on the stack. */
  #stepBehind(address: number, position: number): number {
    const { code } = this.#program;
    const min = code[address + 1];
    const max = code[address + 2];
    const byCodePoint = code[address + 3] === 1;
    const nearest = byCodePoint ? this.#subject.back(position, min) : position - min;
    const farthest = byCodePoint ? this.#subject.back(position, max) : Math.max(0, (position - max) | 0);
    if (nearest < farthest) return NO_MATCH;
    const kind = byCodePoint ? Frame.BackByCodePoint : Frame.BackByUnit;
    if (nearest > farthest) this.#stack.push(kind, address + 4, nearest, farthest);
    return nearest;
  }

  /** Unwinds to the latest open choice, and gives its address. */
  #backtrack(): number {
    const stack = this.#stack;
    const subject = this.#subject;
    const { frames } = stack;
    for (let top = stack.height - FRAME_SIZE; top >= 0; top -= FRAME_SIZE) {
      const kind = frames[top];
      let address = frames[top + 1];
      let position = frames[top + 2];
      const extra = frames[top + 3];
      let staysOpen = false;
      if (kind === Frame.Restore) {
        this.registers[address] = position;
        this.registers[address + 1] = extra;
        subject.steps -= Cost.Bookkeeping;
        continue;
      }
      if (kind === Frame.BackByCodePoint || kind === Frame.BackByUnit) {
        position = kind === Frame.BackByUnit ? position - 1 : Math.max(extra, subject.before(position));
        staysOpen = position > extra;
      } else if (kind === Frame.TakeMore) {
        position = extra === 0 ? NO_MATCH : subject.take(this.#sets[this.#program.code[address + 1]], position);
        if (position === NO_MATCH) continue;
        frames[top + 3] = extra - 1;
        address += RUN_SIZE;
        staysOpen = true;
      } else if (kind === Frame.LeaveLoop) {
        this.#memo.add(extra, position);
      } else if (kind === Frame.Pin) {
        continue;
      }
      subject.steps -= Cost.Instruction;
      frames[top + 2] = position;
      stack.height = staysOpen ? top + FRAME_SIZE : top;
      this.#resumeAt = position;
      return address;
    }
    return EXHAUSTED;
  }
}
