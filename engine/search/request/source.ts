import { isJsonArray, isJsonObject, type Json, type JsonObject } from '../../json.ts';
import { isEmpty } from '../../settings/mappings/values.ts';
import { matchesWildcard } from '../../text/wildcard.ts';
import { readObject, readTexts } from '../request-values.ts';

export interface SourceFilter {
  readonly includes: readonly string[];
  readonly excludes: readonly string[];
}

export const SOURCE_PARAMETERS = ['_source', '_source_includes', '_source_excludes'];

/** What the body's `_source` and the URL ask for, or nothing when the source is switched off. The URL wins. */
export function readSourceFilter(
  value: Json | undefined,
  parameters: ReadonlyMap<string, string>,
): SourceFilter | undefined {
  const [listed, includes, excludes] = SOURCE_PARAMETERS.map((name) => parameters.get(name));
  const split = (list = ''): string[] => list.split(',').filter(Boolean);
  if (listed === 'false') return undefined;
  if ((listed ?? includes ?? excludes) !== undefined) {
    return { includes: split(includes ?? (listed === 'true' ? '' : listed)), excludes: split(excludes) };
  }
  if (value === false) return undefined;
  if (!isJsonObject(value)) return { includes: value === true ? [] : readTexts(value, '_source'), excludes: [] };
  readObject(value, '_source', ['includes', 'excludes', 'include', 'exclude']);
  return {
    includes: readTexts(value.includes ?? value.include, '_source.includes'),
    excludes: readTexts(value.excludes ?? value.exclude, '_source.excludes'),
  };
}

/** A document's source as the URL's `_source` parameters want it, or nothing when they switch it off. */
export function filterSource(source: JsonObject, parameters: ReadonlyMap<string, string>): JsonObject | undefined {
  const filter = readSourceFilter(undefined, parameters);
  return filter && applySourceFilter(source, filter);
}

/** Unlike in `filter_path`, a `*` here runs across dots, and an object that exclusions empty is kept, except in a list. */
export function applySourceFilter(source: JsonObject, { includes, excludes }: SourceFilter): JsonObject {
  if (includes.length + excludes.length === 0) return source;
  const reaches = (patterns: readonly string[], path: string): boolean =>
    patterns.some((pattern) => matchesWildcard(pattern, path) || matchesWildcard(`${pattern}.*`, path));
  const members = (object: JsonObject, prefix: string): JsonObject =>
    Object.fromEntries(
      Object.entries(object).flatMap(([key, value = null]) => {
        const path = prefix + key;
        if (reaches(excludes, path)) return [];
        const kept = select(value, path, includes.length === 0 || reaches(includes, path));
        return kept === undefined ? [] : [[key, kept]];
      }),
    );
  const select = (value: Json, path: string, included: boolean): Json | undefined => {
    if (isJsonArray(value)) {
      const items = value
        .map((item) => select(item, path, included))
        .filter((item): item is Json => item !== undefined && !isEmpty(item));
      return included || items.length > 0 ? items : undefined;
    }
    if (!isJsonObject(value)) return included ? value : undefined;
    const kept = members(value, `${path}.`);
    return included || !isEmpty(kept) ? kept : undefined;
  };
  return members(source, '');
}
