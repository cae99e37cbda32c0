import { overLimit } from '../../errors.ts';

/** A frame is four numbers: its kind and these operands. */
export const Frame = {
  /** address, position */
  Resume: 0,
  /** register, and the two values that its pair had */
  Restore: 1,
  /** address, position, lowest position: resumes one code point earlier each time. */
  BackByCodePoint: 2,
  /** address, position, lowest position */
  BackByUnit: 3,
  /** address of the lazy run, position, how many more it may take */
  TakeMore: 4,
  /** address, position, memo slot: resumes at a loop's exit, and notes that another round from there fails. */
  LeaveLoop: 5,
  /** register, and the two values that its pair gets if the match succeeds */
  Pin: 6,
} as const;

export const FRAME_SIZE = 4;

const MAX_FRAMES = 1 << 20;
const KEPT_FRAMES = 1 << 14;

/** The choices still open in one attempt, and what to undo on the way back to each. */
export class Stack {
  frames = new Int32Array(KEPT_FRAMES * FRAME_SIZE);
  height = 0;

  push(kind: number, first: number, second: number, third: number): void {
    const { height } = this;
    if (height === this.frames.length) this.#grow();
    const { frames } = this;
    frames[height] = kind;
    frames[height + 1] = first;
    frames[height + 2] = second;
    frames[height + 3] = third;
    this.height = height + FRAME_SIZE;
  }

  /** Writes a pair of registers in a way that backtracking undoes. */
  write(registers: Int32Array, register: number, first: number, second: number): void {
    this.push(Frame.Restore, register, registers[register], registers[register + 1]);
    registers[register] = first;
    registers[register + 1] = second;
  }

  /** Applies the pins above a height, the oldest last. */
  applyPins(registers: Int32Array, floor: number): void {
    const { frames } = this;
    for (let top = this.height - FRAME_SIZE; top >= floor; top -= FRAME_SIZE) {
      if (frames[top] !== Frame.Pin) continue;
      registers[frames[top + 1]] = frames[top + 2];
      registers[frames[top + 1] + 1] = frames[top + 3];
    }
  }

  /** Gives back the memory that a long match took. */
  shrink(): void {
    if (this.frames.length > KEPT_FRAMES * FRAME_SIZE) this.frames = new Int32Array(KEPT_FRAMES * FRAME_SIZE);
  }

  #grow(): void {
    if (this.height >= MAX_FRAMES * FRAME_SIZE) {
      this.shrink();
      throw overLimit(
        `the pattern passed the limit of ${MAX_FRAMES} open choices in one match; ` +
          'repeat a class such as [ab]* in place of a group such as (a|b)*',
      );
    }
    const frames = new Int32Array(this.frames.length * 4);
    frames.set(this.frames);
    this.frames = frames;
  }
}
