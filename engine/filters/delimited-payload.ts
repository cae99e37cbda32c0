import { defineFilter } from '../component/define.ts';
import { text } from '../component/options.ts';
import { encodeUtf8 } from '../encoding.ts';
import { AnalysisError, invalid, quote } from '../errors.ts';
import { PAYLOAD } from '../pipeline/attributes.ts';
import { eachToken } from '../pipeline/filter-shapes.ts';
import { parseFloat32, parseInt32 } from '../text/numerals.ts';

/** Gives undefined for text that the encoding cannot hold. */
type Encoder = (payload: string) => Uint8Array | undefined;

/** In Unicode mode a pair is one code point, so this matches only halves that stand alone. */
const LONE_SURROGATE = /[\ud800-\udfff]/gu;
/** Spelled out, since a runtime may give a NaN any bits. */
const FLOAT_NAN_BITS = 0x7fc00000;

const scratch = new DataView(new ArrayBuffer(4));

function bigEndian(bits: number): Uint8Array {
  return Uint8Array.of(bits >>> 24, bits >>> 16, bits >>> 8, bits);
}

const ENCODERS = {
  float(payload) {
    const value = parseFloat32(payload);
    if (value === undefined) return undefined;
    scratch.setFloat32(0, value);
    return bigEndian(Number.isNaN(value) ? FLOAT_NAN_BITS : scratch.getInt32(0));
  },
  int(payload) {
    const value = parseInt32(payload);
    return value === undefined ? undefined : bigEndian(value);
  },
  identity: (payload) => encodeUtf8(payload.replace(LONE_SURROGATE, '?')),
} satisfies Record<string, Encoder>;

export const delimitedPayload = defineFilter({
  name: 'delimited_payload',
  summary: 'Cuts each term at a delimiter, and keeps what follows as its payload.',
  options: { delimiter: text('|'), encoding: { ...text('float'), kind: 'choice', choices: Object.keys(ENCODERS) } },
  attributes: [PAYLOAD],
  compile({ delimiter, encoding }): { delimiter: string; encoding: keyof typeof ENCODERS } {
    if (delimiter === '') throw invalid('[delimiter] must be a character, such as [|]');
    // Quirks: only the delimiter's first unit counts, and an unknown encoding means float.
    return { delimiter: delimiter[0], encoding: encoding === 'int' || encoding === 'identity' ? encoding : 'float' };
  },
  create: ({ delimiter, encoding }) =>
    eachToken((token) => {
      const { term } = token;
      const index = term.indexOf(delimiter);
      const payload = index < 0 ? null : ENCODERS[encoding](term.slice(index + 1));
      if (payload === undefined) {
        throw new AnalysisError(
          'number_format_exception',
          `filter [delimited_payload]: the payload of ${quote(term)} is no ${encoding}; ` +
            'set [encoding] to identity for payloads of any text',
        );
      }
      if (index >= 0) token.term = term.slice(0, index);
      token.payload = payload;
    }),
});
