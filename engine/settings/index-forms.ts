import { invalid, quote } from '../errors.ts';
import { isJsonObject, type JsonObject } from '../json.ts';
import { withoutIndexName } from './index-definition.ts';

const SETTING = /^(?:index|analysis)(?:\.|$)|^(?:number_of|max)_/;
const ANALYSIS_PART = /^(?:analyzer|normalizer|tokenizer|filter|char_filter)(?:\.|$)/;

/**
 * The body of `PUT /{index}`, from that body, the answer to `GET /{index}` or to `GET /{index}/_settings`, settings
 * alone, or what stands under `analysis`. Unknown keys are left for the parser to refuse.
 */
export function asIndexBody(document: JsonObject): JsonObject {
  const body = withoutIndexName(document);
  const keys = Object.keys(body);
  if (keys.length === 0 || 'settings' in body || 'mappings' in body || 'template' in body) return body;
  if (Object.values(body).every((index) => isJsonObject(index) && isJsonObject(index.settings))) {
    throw invalid(`these are the settings of ${keys.length} indices; keep only one, such as ${quote(keys[0])}`);
  }
  if (keys.every((key) => ANALYSIS_PART.test(key))) return { settings: { analysis: body } };
  return keys.some((key) => SETTING.test(key)) ? { settings: body } : body;
}
