import { isJsonObject, ownValue } from '../engine/json.ts';
import { INITIAL_STATE, type State, VIEWS } from './state.ts';

const PREFIX = '#v1.';
/** A short link can unpack to a thousand times its size. */
const MAX_BYTES = 2 * 1024 * 1024;

/** The fragment of a link to this state. A browser sends no fragment to the server. */
export async function encodeState(state: State): Promise<string> {
  const json = new Blob([JSON.stringify(state)]);
  if (json.size > MAX_BYTES) throw new Error('A link holds at most 2 MiB. Remove a large file and try again.');
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** The state in a link's fragment, or undefined if it holds none. What the link lacks takes its initial value. */
export async function decodeState(fragment: string): Promise<State | undefined> {
  if (!fragment.startsWith(PREFIX)) return undefined;
  try {
    return conform(INITIAL_STATE, JSON.parse(await unpack(fragment.slice(PREFIX.length))), '') as State;
  } catch {
    return undefined;
  }
}

function unpack(text: string): Promise<string> {
  const bytes = Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (unit) => unit.charCodeAt(0));
  let size = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MAX_BYTES) throw new RangeError('the state is too large');
      controller.enqueue(chunk);
    },
  });
  return new Response(
    new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate')).pipeThrough(bounded),
  ).text();
}

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === 'string';
const isListOf = (value: unknown, check: Check): boolean => Array.isArray(value) && value.every(check);
const isFile: Check = (value) => isJsonObject(value) && isText(value.path) && isText(value.text);
const isStage: Check = (value) => isJsonObject(value) && (isText(value.definition) || isJsonObject(value.definition));
const isChain: Check = (value) =>
  isJsonObject(value) &&
  isListOf(value.char_filter, isStage) &&
  isStage(value.tokenizer) &&
  isListOf(value.filter, isStage);

/** For the values whose initial one does not tell their whole type. */
const CHECKS: Readonly<Record<string, Check>> = {
  '.view': (value) => VIEWS.some((view) => view === value),
  '.analyze.analyzer': (value) => isText(value) || isChain(value),
  '.index.files': (value) => isListOf(value, isFile),
};

function conform(initial: unknown, given: unknown, path: string): unknown {
  if (given === undefined) return initial;
  const check = CHECKS[path];
  if (!check && isJsonObject(initial) && isJsonObject(given)) {
    return Object.fromEntries(
      Object.entries(initial).map(([key, inner]) => [key, conform(inner, ownValue(given, key), `${path}.${key}`)]),
    );
  }
  if (check ? check(given) : typeof given === typeof initial && typeof given !== 'object') return given;
  throw new TypeError(`state${path} has the wrong type`);
}
