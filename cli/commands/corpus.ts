import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { AnalysisError, invalid } from '../../engine/errors.ts';
import { decoderFor, SNIFFED_BYTES, splitLines } from '../../engine/text/rule-file.ts';
import { nameOf, STANDARD_INPUT, unreadable } from './inputs.ts';

const BATCH_TEXTS = 500;
const BATCH_CHARACTERS = 50_000;
/** A file with no line ends must not fill the memory. */
const MAX_LINE_LENGTH = 4_000_000;

export interface Line {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

/** Files of one text a line, which are never held whole. */
export class Corpus {
  readonly #paths: readonly string[];
  readonly #charset: string | undefined;
  readonly #size: number;
  #bytesRead = 0;

  private constructor(paths: readonly string[], charset: string | undefined, size: number) {
    this.#paths = paths;
    this.#charset = charset;
    this.#size = size;
  }

  /** A missing file is refused here, and not after all the work on those before it. */
  static async open(paths: readonly string[], charset: string | undefined): Promise<Corpus> {
    let size = 0;
    for (const path of paths) size += await sizeOf(path);
    return new Corpus(paths, charset, size);
  }

  /** How much has been read, from 0 to 1. Undefined if a pipe is among the files. */
  get share(): number | undefined {
    return this.#size > 0 ? this.#bytesRead / this.#size : undefined;
  }

  /** The lines that are not blank, in batches that the engine's limits nearly always let pass. */
  async *batches(): AsyncGenerator<Line[]> {
    let batch: Line[] = [];
    let characters = 0;
    for (const file of this.#paths) {
      for await (const line of this.#lines(file)) {
        if (line.text.trim() === '') continue;
        characters += line.text.length;
        if (batch.push(line) < BATCH_TEXTS && characters < BATCH_CHARACTERS) continue;
        yield batch;
        [batch, characters] = [[], 0];
      }
    }
    if (batch.length > 0) yield batch;
  }

  async *#lines(file: string): AsyncGenerator<Line> {
    let line = 0;
    let rest = '';
    for await (const piece of this.#pieces(file)) {
      // A CR at the end may be half of a CRLF, so it waits for the next piece.
      const held = piece.endsWith('\r') ? '\r' : '';
      const texts = splitLines(rest + piece.slice(0, piece.length - held.length));
      rest = texts.pop() + held;
      for (const text of texts) yield { file, line: ++line, text };
      if (rest.length > MAX_LINE_LENGTH) {
        throw invalid(`line ${line + 1} of ${nameOf(file)} has over ${MAX_LINE_LENGTH} characters; put a text a line`);
      }
    }
    for (const text of splitLines(rest)) yield { file, line: ++line, text };
  }

  async *#pieces(file: string): AsyncGenerator<string> {
    let decoder: ReturnType<typeof decoderFor> | undefined;
    try {
      for await (const block of blocksOf(file === STANDARD_INPUT ? process.stdin : createReadStream(file))) {
        const isFirst = decoder === undefined;
        decoder ??= decoderFor(block.subarray(0, SNIFFED_BYTES), nameOf(file), this.#charset);
        this.#bytesRead += block.length;
        const piece = decoder.decode(block, { stream: true });
        yield isFirst ? piece.replace(/^\uFEFF+/, '') : piece;
      }
      yield decoder?.decode() ?? '';
    } catch (error) {
      if (error instanceof AnalysisError) throw error;
      if (!(error instanceof TypeError && decoder)) throw unreadable(nameOf(file), error);
      throw invalid(`${nameOf(file)} is not valid ${decoder.encoding}; save it as UTF-8, or give its --charset`);
    }
  }
}

/** NaN for a pipe. */
async function sizeOf(path: string): Promise<number> {
  if (path === STANDARD_INPUT) return Number.NaN;
  const stats = await stat(path).catch((error) => {
    throw unreadable(nameOf(path), error);
  });
  if (stats.isDirectory()) throw invalid(`${nameOf(path)} is a folder; name the files in it`);
  return stats.isFile() ? stats.size : Number.NaN;
}

/** A pipe may bring a byte at a time, which is too little to tell an encoding by. */
async function* blocksOf(stream: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let block = Buffer.alloc(0);
  for await (const bytes of stream) {
    block = Buffer.concat([block, bytes]);
    if (block.length < SNIFFED_BYTES) continue;
    yield block;
    block = Buffer.alloc(0);
  }
  if (block.length > 0) yield block;
}
