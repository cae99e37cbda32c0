import type { ChunkSource } from '../packs/source.ts';

/** A turn may never end: a download stalls, or a Worker's request is cancelled. Those behind it go on after this. */
const PATIENCE_MS = 30_000;

const timers = globalThis as unknown as {
  setTimeout(action: () => void, ms: number): unknown;
  clearTimeout(timer: unknown): void;
};

/** An `inTurn` that runs one batch of a pack at a time, so that a crowd of cold calls reads each chunk once. */
export function takingTurns(): NonNullable<ChunkSource['inTurn']> {
  const lastTurns = new Map<string, Promise<void>>();
  return ({ id }, batch) => {
    const last = lastTurns.get(id);
    const turn = (last ? endOf(last).then(batch) : batch()).finally(() => {
      if (lastTurns.get(id) === turn) lastTurns.delete(id);
    });
    lastTurns.set(id, turn);
    return turn;
  };
}

function endOf(turn: Promise<void>): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      timers.clearTimeout(timer);
      resolve();
    };
    const timer = timers.setTimeout(end, PATIENCE_MS);
    turn.then(end, end);
  });
}
