// V8 stores strings in many ways (whole or sliced, one byte or two, and more), and terms come in all of them. Where
// code has met more than four, each `term.charCodeAt` or `term.length` is a slow look-up. So a hot loop over terms
// reads the length once, and its units and slices through this file.
// The methods are named in full at each call: a bundler turns a module's constant into a variable, and V8
// then no longer inlines the method.

/** The same as `text.charCodeAt(index)`. */
export function unitAt(text: string, index: number): number {
  return String.prototype.charCodeAt.call(text, index);
}

/** The same as `text.slice(start, end)`. */
export function sliceOf(text: string, start: number, end: number): string {
  return String.prototype.slice.call(text, start, end);
}

/** Writes a text's units at the start of an array, and gives their number. */
export function copyUnits(text: string, units: Uint16Array): number {
  const { length } = text;
  for (let i = 0; i < length; i++) units[i] = unitAt(text, i);
  return length;
}
