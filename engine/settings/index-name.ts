import { encodeUtf8 } from '../encoding.ts';
import { AnalysisError, quote } from '../errors.ts';
import { lowerCase } from '../text/strings.ts';

const MAX_NAME_BYTES = 255;
const FORBIDDEN_CHARACTER = /[\\/*?"<>| ,#:]/;

export function checkIndexName(name: string): void {
  const fault = faultOf(name) ?? (lowerCase(name) === name ? undefined : 'must be in lower case');
  if (fault) throw new AnalysisError('invalid_index_name_exception', `the index name ${quote(name)} ${fault}`);
}

/** An alias follows the rules of an index's name, but may have capitals. */
export function checkAliasName(name: string): void {
  const fault = faultOf(name);
  if (fault) throw new AnalysisError('invalid_alias_name_exception', `the alias ${quote(name)} ${fault}`);
}

function faultOf(name: string): string | undefined {
  if (name === '' || name === '.' || name === '..') return 'may not be empty, [.] or [..]';
  const forbidden = FORBIDDEN_CHARACTER.exec(name);
  if (forbidden) return `may not contain ${quote(forbidden[0])}`;
  if (/^[_+-]/.test(name)) return 'may not start with [_], [-] or [+]';
  return encodeUtf8(name).length > MAX_NAME_BYTES ? `may have at most ${MAX_NAME_BYTES} bytes` : undefined;
}
