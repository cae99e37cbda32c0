import { encodeUtf8 } from '../encoding.ts';
import type { JsonObject } from '../json.ts';
import type { Token } from './token.ts';

/** Gives some of the keys that `explain` adds to a token, under the reference's names. */
export type Attribute = (token: Token) => JsonObject;

/** Bytes as the reference prints them: `[66 6f 78]`, without leading zeros. */
function showBytes(bytes: Uint8Array): string {
  return `[${Array.from(bytes, (byte) => byte.toString(16)).join(' ')}]`;
}

/** Every token shows these. */
export const BASIC: Attribute = ({ term, positionLength }) => ({ bytes: showBytes(encodeUtf8(term)), positionLength });
/** Listed first by a stage that makes its tokens anew: the attributes of the stages before it no longer show. */
export const FRESH_START: Attribute = () => ({});
export const TERM_FREQUENCY: Attribute = ({ termFrequency }) => ({ termFrequency });
export const KEYWORD: Attribute = ({ keyword }) => ({ keyword });
export const PAYLOAD: Attribute = ({ payload }) => ({ payload: payload && showBytes(payload) });
