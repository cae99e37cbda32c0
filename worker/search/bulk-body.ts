import { didYouMean, invalid, overLimit, quote, within } from '../../engine/errors.ts';
import { isJsonObject } from '../../engine/json.ts';
import { parsePlainJson } from '../../engine/settings/document.ts';
import { ACTION_KINDS, ACTION_OPTIONS, type Action, actionOf, badAction } from './actions.ts';

const KEYS = ['_index', '_id', '_type', '_routing', 'retry_on_conflict', ...ACTION_OPTIONS];
/** Each item's result is held in memory until the answer is sent. */
const MAX_ITEMS = 100_000;

function readAction(line: string, nextLine: () => string | undefined, defaultIndex?: string): Action {
  const [[name, given] = ['', undefined], ...others] = Object.entries(parsePlainJson(line) ?? {});
  if (!isJsonObject(given) || others.length > 0) throw invalid('expected one action, such as {"index": {"_id": "1"}}');
  const kind = ACTION_KINDS.find((candidate) => candidate === name);
  if (!kind) throw invalid(`unknown action ${quote(name)}; use ${ACTION_KINDS.join(', ')}`);
  const options = new Map<string, string>();
  for (const [key, value] of Object.entries(given)) {
    if (!KEYS.includes(key)) throw invalid(`unknown parameter ${quote(key)}${didYouMean(key, KEYS)}`);
    if (value === null) continue;
    if (typeof value === 'object' || (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER)) {
      throw invalid(`[${key}] must be a string, or a number below 2^53`);
    }
    options.set(key, String(value));
  }
  const index = options.get('_index') ?? defaultIndex;
  if (index === undefined) throw badAction('the action needs an [_index], or an index in the path');
  const body = kind === 'delete' ? '' : nextLine();
  if (body === undefined) throw badAction(`[${kind}] needs a document on the next line`);
  return actionOf(kind, index, options.get('_id'), options, body);
}

/** The actions of a `_bulk` body. A faulty action line refuses the whole request, before anything is written. */
export function parseBulk(text: string, defaultIndex?: string): Action[] {
  let start = 0;
  let lineCount = 0;
  const nextLine = (): string | undefined => {
    if (start >= text.length) return undefined;
    const found = text.indexOf('\n', start);
    const line = text.slice(start, found < 0 ? text.length : found);
    start += line.length + 1;
    lineCount++;
    return line.trim();
  };
  const actions: Action[] = [];
  for (let line = nextLine(); line !== undefined; line = nextLine()) {
    if (line === '') continue;
    if (actions.length === MAX_ITEMS) throw overLimit(`a bulk may have at most ${MAX_ITEMS} actions; split it`, 413);
    const number = lineCount;
    try {
      actions.push(readAction(line, nextLine, defaultIndex));
    } catch (error) {
      throw within(`line ${number}`, error);
    }
  }
  if (actions.length === 0) throw badAction('the body holds no action');
  return actions;
}
