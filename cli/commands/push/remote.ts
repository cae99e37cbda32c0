import { invalid } from '../../../engine/errors.ts';
import { isJsonArray, isJsonObject, type Json, type JsonObject } from '../../../engine/json.ts';
import { serverReasonInLocalTerms } from '../mends.ts';

/** The server compiles an index before it answers, and a file may be large. */
const TIMEOUT_SECONDS = 120;
const HEADER_SAFE = /^[\x21-\x7e]+$/;

/** An edge-analyze server. No message of it holds the key. */
export class Remote {
  readonly url: string;
  readonly #key: string | undefined;

  constructor(address: string, key: string | undefined) {
    const url = URL.canParse(address) ? new URL(address) : undefined;
    // The address is not repeated, since it may hold a password.
    if (!url || !['http:', 'https:'].includes(url.protocol) || url.search !== '') {
      throw invalid('--url must be an address with no query, such as https://analyze.example.com');
    }
    if (url.username || url.password) throw invalid('--url must hold no password; give the key in EDGE_ANALYZE_KEY');
    if (key !== undefined && !HEADER_SAFE.test(key)) {
      throw invalid('the key has spaces, line breaks or letters that no key has; copy it again');
    }
    this.url = url.origin + url.pathname.replace(/\/+$/, '');
    this.#key = key;
  }

  /** Undefined if the server has no such thing. */
  async find(path: string): Promise<JsonObject | undefined> {
    const answer = await this.#exchange('GET', path);
    return answer.status === 404 ? undefined : this.#accept(`GET ${path}`, answer);
  }

  /** The answer of a `_cat` route. */
  async rows(path: string): Promise<JsonObject[]> {
    const answer = await this.#exchange('GET', path);
    return isJsonArray(answer.body) ? answer.body.filter(isJsonObject) : [this.#accept(`GET ${path}`, answer)];
  }

  async send(method: string, path: string, body?: JsonObject | Uint8Array): Promise<JsonObject> {
    return this.#accept(`${method} ${path}`, await this.#exchange(method, path, body));
  }

  async #exchange(method: string, path: string, body?: JsonObject | Uint8Array): Promise<Answer> {
    const isFile = body instanceof Uint8Array;
    try {
      const response = await fetch(this.url + path, {
        method,
        headers: {
          'content-type': isFile ? 'application/octet-stream' : 'application/json',
          ...(this.#key !== undefined && { authorization: `ApiKey ${this.#key}` }),
        },
        body: isFile ? new Uint8Array(body) : JSON.stringify(body),
        // The key and the files go to the address that was given, and nowhere else.
        redirect: 'manual',
        signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000),
      });
      return { status: response.status, body: jsonIn(await response.text()) };
    } catch (error) {
      const { name, message, cause } = error as Error & { cause?: NodeJS.ErrnoException };
      const why = name === 'TimeoutError' ? `${TIMEOUT_SECONDS} s passed` : cause?.code || cause?.message || message;
      throw this.#failure(`no answer from ${this.url} (${why}); start it with edge-analyze serve, or check --url`);
    }
  }

  #accept(request: string, { status, body }: Answer): JsonObject {
    if (status < 300 && isJsonObject(body)) return body;
    const reason = isJsonObject(body) && isJsonObject(body.error) ? body.error.reason : undefined;
    if (typeof reason !== 'string') {
      const what = status >= 300 && status < 400 ? 'a redirect' : 'something that edge-analyze would not send';
      throw this.#failure(`${this.url} answered ${request} with ${what} (status ${status}); check --url`);
    }
    const mend = status === 401 || status === 403 ? "; give a tenant's write key in EDGE_ANALYZE_KEY or --key" : '';
    throw this.#failure(
      `${this.url} refused ${request} (status ${status}): ${serverReasonInLocalTerms(reason)}${mend}`,
    );
  }

  #failure(message: string): Error {
    return invalid(this.#key === undefined ? message : message.replaceAll(this.#key, '…'));
  }
}

interface Answer {
  readonly status: number;
  readonly body: Json | undefined;
}

function jsonIn(text: string): Json | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
