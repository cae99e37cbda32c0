// A plan as bytes. It is a cache, tied to the engine's version by whoever stores it, so any release may change this form.
import { parse, stringify } from 'devalue';
import { decodeUtf8, encodeUtf8 } from '../encoding.ts';
import { decodeArrays, encodeArrays, type NumberArray } from '../packs/arrays.ts';

const LONE_SURROGATE = /\p{Surrogate}/gu;

/** Typed arrays lie beside the text that describes the rest, so that loading a large table copies and parses nothing. */
export function encodePlan(plan: unknown): Uint8Array {
  const arrays: Record<string, NumberArray> = {};
  let count = 0;
  const setAside = (value: unknown): string | undefined => {
    if (!ArrayBuffer.isView(value)) return undefined;
    arrays[++count] = value as NumberArray;
    return String(count);
  };
  // UTF-8 has no lone surrogates, and rules may hold one.
  const text = stringify(plan, { Table: setAside }).replace(
    LONE_SURROGATE,
    (unit) => `\\u${unit.charCodeAt(0).toString(16)}`,
  );
  return encodeArrays({ ...arrays, text: encodeUtf8(text) });
}

export function decodePlan<Plan>(bytes: Uint8Array): Plan {
  const arrays = decodeArrays<Record<string, NumberArray>>(bytes);
  return parse(decodeUtf8(arrays.text as Uint8Array), { Table: (name: string) => arrays[name] });
}
