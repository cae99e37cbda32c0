// A quirk: Lucene shows the JDK's break iterators only a buffer of text at a time, so a word may be cut at its edge.

/** No window, and so no sentence, is longer. */
export const WINDOW_SIZE = 1024;

export interface TextWindow {
  readonly start: number;
  readonly end: number;
  /** How far the text had been read by then, which is the `stopOffset` of the window's tokens. */
  readonly readTo: number;
}

function isLineEnd(unit: number): boolean {
  return unit === 0x0a || unit === 0x0d || unit === 0x85 || unit === 0x2028 || unit === 0x2029;
}

/** Cuts a text into windows. One that fills the buffer ends after its last line end, if it has any. */
export function windowsOf(text: string): TextWindow[] {
  const windows: TextWindow[] = [];
  for (let start = 0; start < text.length; ) {
    const readTo = Math.min(start + WINDOW_SIZE, text.length);
    let end = readTo;
    if (readTo - start === WINDOW_SIZE) {
      while (end > start && !isLineEnd(text.charCodeAt(end - 1))) end--;
      if (end === start) end = readTo;
    }
    windows.push({ start, end, readTo });
    start = end;
  }
  return windows;
}
