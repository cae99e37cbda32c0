import { AnalysisError, invalid, quote } from '../../engine/errors.ts';
import type { JsonObject } from '../../engine/json.ts';
import type { PackReader } from '../../engine/packs/reader.ts';
import { parseDocument, parsePlainJson } from '../../engine/settings/document.ts';
import type { Env } from '../env.ts';
import { packReader } from '../storage/packs.ts';
import type { TenantClient } from '../tenants/tenant-client.ts';
import { decodeBody, MAX_BODY_BYTES, readBody } from './body.ts';
import { newRequestId } from './observe.ts';

/** A request as it reaches a route. Each look at a `Request` is a call into the runtime, so what was read comes along. */
export interface Arrival {
  readonly request: Request;
  readonly method: string;
  readonly url: string;
  /** The parts of the path, decoded, by their names in the route. */
  readonly parts: Readonly<Record<string, string | undefined>>;
  readonly env: Env;
  readonly background: Pick<ExecutionContext, 'waitUntil'>;
}

const NO_QUERY = new URLSearchParams();

/** One request as the routes see it. */
export class Exchange {
  readonly request: Request;
  readonly url: string;
  readonly env: Env;
  readonly query: URLSearchParams;
  /** Sent back as `Warning` headers. */
  readonly warnings: string[] = [];
  /** The caller's tenant, if it has one. */
  tenant?: TenantClient;
  readonly id = newRequestId();
  countedByAddress = false;
  analyzerCache?: 'hit' | 'miss';
  readonly packs: PackReader;
  readonly #arrival: Arrival;

  constructor(arrival: Arrival) {
    this.#arrival = arrival;
    this.request = arrival.request;
    this.url = arrival.url;
    this.env = arrival.env;
    this.packs = packReader(this.env, this);
    const mark = this.url.indexOf('?');
    this.query = mark < 0 ? NO_QUERY : new URLSearchParams(this.url.slice(mark));
  }

  readonly warn = (message: string): void => {
    if (!this.warnings.includes(message)) this.warnings.push(message);
  };

  get hasQuery(): boolean {
    return this.query !== NO_QUERY;
  }

  waitUntil(work: Promise<unknown>): void {
    this.#arrival.background.waitUntil(work);
  }

  /** A part of the path, by its name in the route. */
  part(name: string): string | undefined {
    return this.#arrival.parts[name];
  }

  /** A query parameter that is true when it is given bare. */
  flag(name: string): boolean {
    const value = this.query.get(name);
    if (value === '' || value === 'true') return true;
    if (value === null || value === 'false') return false;
    throw invalid(`the parameter [${name}] must be true or false, not ${quote(value)}`);
  }

  /** The caller's tenant, for a route that cannot do without one. */
  requireTenant(): TenantClient {
    if (this.tenant) return this.tenant;
    throw new AnalysisError('security_exception', "an index or a file needs a tenant's key", 401);
  }

  /** The body as text. The `source` parameter stands in for it, for clients that cannot send one with GET. */
  async text(limit = MAX_BODY_BYTES): Promise<string> {
    const bytes = new Uint8Array(await readBody(this.request, limit));
    return bytes.length > 0 ? decodeBody(bytes, this.request) : (this.query.get('source') ?? '');
  }

  /** The body as an object, from JSON or YAML under any Content-Type. No body is an empty object. */
  async document(limit = MAX_BODY_BYTES): Promise<JsonObject> {
    const text = await this.text(limit);
    return parsePlainJson(text) ?? parseDocument(text);
  }
}
