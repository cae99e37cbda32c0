import { encodeUtf8 } from '../../engine/encoding.ts';
import { AnalysisError, invalid, quote } from '../../engine/errors.ts';
import type { JsonObject } from '../../engine/json.ts';
import type { Condition, Written } from '../index-store/document-api.ts';

export const ACTION_KINDS = ['index', 'create', 'update', 'delete'] as const;

/** One write as its caller asked for it. */
export interface Action {
  readonly kind: (typeof ACTION_KINDS)[number];
  readonly index: string;
  readonly id: string;
  readonly condition: Condition;
  /** The document, or an update's request, as it was sent. */
  readonly body: string;
}

/** An index has one shard, so `routing` changes nothing. */
export const ACTION_OPTIONS = ['op_type', 'version', 'version_type', 'if_seq_no', 'if_primary_term', 'routing'];
const ONE_SHARD = { total: 1, successful: 1, failed: 0 };

const MAX_ID_BYTES = 512;
const STATUSES = { created: 201, updated: 200, deleted: 200, noop: 200, not_found: 404 };

type Options = Pick<ReadonlyMap<string, string>, 'get'>;

export function badAction(reason: string): AnalysisError {
  return new AnalysisError('action_request_validation_exception', reason);
}

export function wholeNumber(options: Options, name: string): number | undefined {
  const text = options.get(name);
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw invalid(`[${name}] must be a whole number from 0 to ${Number.MAX_SAFE_INTEGER}, not ${quote(text)}`);
}

function conditionOf(kind: Action['kind'], options: Options): Condition {
  const version = wholeNumber(options, 'version');
  const sequence = wholeNumber(options, 'if_seq_no');
  const primaryTerm = wholeNumber(options, 'if_primary_term');
  const type = options.get('version_type') ?? 'internal';
  if ((sequence === undefined) !== (primaryTerm === undefined)) {
    throw badAction('[if_seq_no] and [if_primary_term] must be given together');
  }
  if (type === 'internal') {
    if (version !== undefined) throw badAction('[version] needs [version_type=external]; else use [if_seq_no]');
    if (kind === 'create' && sequence !== undefined) throw badAction('[create] takes no [if_seq_no]; use [index]');
    return { absent: kind === 'create', sequence, primaryTerm };
  }
  if (!['external', 'external_gt', 'external_gte'].includes(type)) {
    throw invalid(`unknown [version_type] ${quote(type)}; use internal, external or external_gte`);
  }
  if (version === undefined || sequence !== undefined || kind === 'create' || kind === 'update') {
    throw badAction('an external [version_type] is for [index] and [delete], with a [version] and no [if_seq_no]');
  }
  return { external: { version, orEqual: type === 'external_gte' } };
}

/** Checks what can be checked without the index. A new document without an id is given one. */
export function actionOf(
  asked: Action['kind'],
  index: string,
  id: string | undefined,
  options: Options,
  body: string,
): Action {
  const type = options.get('op_type') ?? 'index';
  if (type !== 'index' && type !== 'create') throw invalid(`[op_type] must be index or create, not ${quote(type)}`);
  const kind = asked === 'index' ? type : asked;
  if (id === undefined) {
    if (kind === 'update' || kind === 'delete') throw badAction(`[${kind}] needs an [_id]`);
  } else if (id === '' || !id.isWellFormed() || encodeUtf8(id).length > MAX_ID_BYTES) {
    throw badAction(`the id ${quote(id)} must be well-formed text of 1 to ${MAX_ID_BYTES} bytes`);
  }
  return { kind, index, id: id ?? crypto.randomUUID(), condition: conditionOf(kind, options), body };
}

/** Every write is searchable at once, so the parameter is only checked. */
export function checkRefresh(query: URLSearchParams): void {
  const value = query.get('refresh') ?? '';
  if (!['', 'true', 'false', 'wait_for'].includes(value)) {
    throw invalid(`[refresh] must be true, false or wait_for, not ${quote(value)}`);
  }
}

export function statusOf({ result }: Written): number {
  return STATUSES[result];
}

export function showWritten(index: string, id: string, { result, version, sequence }: Written): JsonObject {
  return { _index: index, _id: id, _version: version, result, _shards: ONE_SHARD, _seq_no: sequence, _primary_term: 1 };
}
