// What a request leaves behind: a line in the log, and headers for its caller. Users' text is in neither.
import type { Env } from '../env.ts';

export interface RequestLine {
  readonly id: string;
  readonly method: string;
  /** The route's pattern, since a path holds names that users chose. */
  readonly route?: string;
  readonly status: number;
  readonly tenant?: string;
  /** The clock advances only during I/O, so this is the time spent waiting. */
  readonly ms: number;
  readonly chunk_reads: number;
  readonly chunk_hits: number;
  /** The `type` of a refusal. */
  readonly error?: string;
  /** For a fault of ours: its kind and its frames. Its message is left out, as it may quote the input. */
  readonly fault?: string;
}

export function describeFault(error: unknown): string {
  if (!(error instanceof Error)) return typeof error;
  const trace = error.stack?.slice(error.stack.indexOf(error.message) + error.message.length) ?? '';
  return [
    error.name,
    ...trace
      .split('\n')
      .filter((line) => /^\s+at /.test(line))
      .slice(0, 8)
      .map((line) => line.trim()),
  ].join(' ');
}

const BATCH_MS = 100;
let batch: string[] | undefined;

export function logRequest(env: Env, line: RequestLine, background: Pick<ExecutionContext, 'waitUntil'>): void {
  if (env.REQUEST_LOG === 'off') return;
  if (env.REQUEST_LOG !== 'batched') {
    console.log(line);
    return;
  }
  // On a developer's machine, one write for each request would cost more than the analysis.
  if (batch) {
    batch.push(JSON.stringify(line));
    return;
  }
  batch = [JSON.stringify(line)];
  background.waitUntil(
    scheduler.wait(BATCH_MS).then(() => {
      console.log(batch?.join('\n'));
      batch = undefined;
    }),
  );
}
