// V8 stores strings in many ways (whole or sliced, one byte or two, and more), and terms come in all of them. Where
// code has met more than four, each `term.charCodeAt` or `term.length` is a slow look-up. So a hot loop over terms
// reads the length once, and its units through this file.
const { charCodeAt } = String.prototype;

/** The same as `text.charCodeAt(index)`. */
export function unitAt(text: string, index: number): number {
  return charCodeAt.call(text, index);
}
