const BAR_WIDTH = 30;
const CLEAR_LINE = '\r\x1b[K';

/** A line that is redrawn in place. It writes nothing unless the stream is a terminal. */
export class Progress {
  readonly #stream: Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>;

  constructor(stream: Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>) {
    this.#stream = stream;
  }

  /** `share` runs from 0 to 1. A pipe's length is unknown, so it gets the counts alone. */
  show(counts: string, share: number | undefined): void {
    const line = share === undefined ? counts : `${bar(Math.min(share, 1))} ${counts}`;
    // A line that wraps could not be cleared.
    this.#draw(line.slice(0, (this.#stream.columns || 80) - 1));
  }

  clear(): void {
    this.#draw('');
  }

  #draw(line: string): void {
    if (this.#stream.isTTY) this.#stream.write(CLEAR_LINE + line);
  }
}

function bar(share: number): string {
  const filled = '#'.repeat(Math.floor(share * BAR_WIDTH));
  return `[${filled.padEnd(BAR_WIDTH, '-')}] ${String(Math.floor(share * 100)).padStart(3)}%`;
}
