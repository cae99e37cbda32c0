import type { Json } from '../../engine/json.ts';
import type { Route } from '../http/route.ts';
import type { Schema } from './json-schema.ts';

export interface Body {
  readonly schema: Schema;
  readonly example?: Json;
  /** JSON by default. */
  readonly mediaType?: string;
}

/** What a route takes and gives, which its entry in the table of routes does not say. */
export interface Payload {
  readonly request?: Body;
  readonly response: Body;
  /** It answers 201 when it stores something new. */
  readonly creates?: boolean;
}

/** By `payloadKey`. */
export type Payloads = Readonly<Record<string, Payload>>;

/** A route's first method and path. `/{index}/_name` shares the key of `/_name`. */
export function payloadKey({ methods, paths }: Route): string {
  return `${methods[0]} ${paths[0]?.replace('/{index}/_', '/_')}`;
}
