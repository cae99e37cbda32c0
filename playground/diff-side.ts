import type { JsonObject } from '../engine/json.ts';

/** One side of a diff as it was typed: an analyzer's name, or a chain in JSON. */
export function readDiffSide(typed: string): { readonly side: string | JsonObject; readonly error?: string } {
  const side = typed.trim();
  if (side === '') return { side, error: 'Name an analyzer, or write a chain such as {"tokenizer": "standard"}.' };
  if (!side.startsWith('{')) return { side };
  try {
    return { side: JSON.parse(side) as JsonObject };
  } catch (error) {
    return { side, error: `The chain is not valid JSON. ${(error as SyntaxError).message}` };
  }
}
