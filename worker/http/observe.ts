// What a request leaves behind: a line in the log, and headers for its caller. Users' text is in neither.
import type { Env } from '../env.ts';

interface RequestLine {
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

const IDS_AT_ONCE = 128;
const unusedIds: string[] = [];

/** A random UUID. They are drawn many at a time, since a lone call finds the runtime's generator out of the CPU's cache. */
export function newRequestId(): string {
  if (unusedIds.length === 0) for (let i = 0; i < IDS_AT_ONCE; i++) unusedIds.push(crypto.randomUUID());
  return unusedIds.pop() as string;
}

const BATCH_MS = 100;
let batch: RequestLine[] | undefined;

/** One call writes them all. A quote inside a value is escaped, so the seam is found between lines alone. */
function jsonLines(lines: readonly RequestLine[]): string {
  return JSON.stringify(lines).slice(1, -1).replaceAll('},{"id":', '}\n{"id":');
}

export function logRequest(env: Env, line: RequestLine, background: Pick<ExecutionContext, 'waitUntil'>): void {
  if (env.REQUEST_LOG === 'off') return;
  if (env.REQUEST_LOG !== 'batched') {
    console.log(line);
    return;
  }
  // On a developer's machine, one write for each request would cost more than the analysis.
  if (batch) {
    batch.push(line);
    return;
  }
  const lines = [line];
  batch = lines;
  background.waitUntil(
    scheduler.wait(BATCH_MS).then(() => {
      console.log(jsonLines(lines));
      batch = undefined;
    }),
  );
}
