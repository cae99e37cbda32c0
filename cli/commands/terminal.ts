/** What a terminal would obey or hide: controls, line separators, marks of direction, and halves of characters. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\u00ad\u200b\u2060\ufeff]/gu;
const SHORT_ESCAPES = new Map([
  ['\n', '\\n'],
  ['\r', '\\r'],
  ['\t', '\\t'],
]);

/** Users' text on one line, with JSON's escapes for all that could move the cursor or recolour the screen. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (character) => SHORT_ESCAPES.get(character) ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** JSON leaves some controls bare, and their escapes mean the same. */
export function asJson(value: string | object): string {
  return printable(JSON.stringify(value));
}

let isOutputClosed = false;

/** Writes to standard output, and waits for its reader. One that has seen enough, such as `head`, is no fault. */
export async function print(text: string): Promise<void> {
  if (isOutputClosed) return;
  const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) => process.stdout.write(text, done));
  if (error?.code === 'EPIPE') isOutputClosed = true;
  else if (error) throw new Error(`cannot write the output: ${error.message}`);
}

/** One line on standard error. */
export function report(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

const BATCH_LENGTH = 65_536;

/** Prints lines in batches, since a write for each would take longer than their analysis. False once nobody reads. */
export async function printLines(lines: Iterable<string>): Promise<boolean> {
  let batch = '';
  for (const line of lines) {
    batch += `${line}\n`;
    if (batch.length < BATCH_LENGTH) continue;
    await print(batch);
    if (isOutputClosed) return false;
    batch = '';
  }
  await print(batch);
  return !isOutputClosed;
}
