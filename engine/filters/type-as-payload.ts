import { defineFilter } from '../component/define.ts';
import { encodeUtf8 } from '../encoding.ts';
import { PAYLOAD } from '../pipeline/attributes.ts';

export const typeAsPayload = defineFilter({
  name: 'type_as_payload',
  summary: "Keeps each token's type as its payload.",
  options: {},
  attributes: [PAYLOAD],
  create: () => (stream) => {
    // A stream has few types, so its tokens share their bytes.
    const encoded = new Map<string, Uint8Array>();
    for (const token of stream.tokens) {
      if (token.type === '') continue;
      token.payload = encoded.get(token.type) ?? encodeUtf8(token.type);
      encoded.set(token.type, token.payload);
    }
    return stream;
  },
});
