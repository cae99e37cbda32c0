import { integer } from '../../component/options.ts';
import type { Settings } from '../../component/settings.ts';
import { AnalysisError, invalid, isOverLimit, quote } from '../../errors.ts';
import { isJsonObject, type JsonObject } from '../../json.ts';
import { fieldsOf, METADATA_FIELDS } from './fields.ts';
import { MappingTree } from './mapping-tree.ts';
import { badMapping } from './values.ts';

/** Checks the mappings of a new index and gives them in the normal form that `GET _mapping` returns. */
export function parseMappings(mappings: JsonObject, settings: Settings): JsonObject {
  const tree = new MappingTree(settings);
  try {
    tree.merge(mappings);
  } catch (error) {
    // Within one definition, a conflict is a fault of parsing.
    throw error instanceof AnalysisError && !isOverLimit(error) ? badMapping(error.message) : error;
  }
  return checked(tree, settings);
}

/** Adds an update to stored mappings, or refuses it whole. */
export function mergeMappings(stored: JsonObject, update: JsonObject, settings: Settings): JsonObject {
  const tree = new MappingTree(settings);
  // Empty mappings are none yet, so the first update may still set `_source` and the like.
  if (Object.keys(stored).length > 0) tree.merge(stored);
  tree.merge(update);
  return checked(tree, settings);
}

function checked(tree: MappingTree, settings: Settings): JsonObject {
  checkLimit(settings, 'index.mapping.total_fields.limit', tree.fieldCount);
  checkLimit(settings, 'index.mapping.depth.limit', tree.depth);
  const mappings = tree.toJson();
  const { properties } = mappings;
  const taken = isJsonObject(properties) && METADATA_FIELDS.find((name) => Object.hasOwn(properties, name));
  if (taken) throw badMapping(`${quote(taken)} is a metadata field; give the field another name`);
  // Listing the fields refuses a path that is taken twice and an alias that leads nowhere.
  fieldsOf(mappings);
  return mappings;
}

/** Such a limit holds only where it is set, since early versions of Elasticsearch had none. */
function checkLimit(settings: Settings, key: string, needed: number): void {
  const limit = integer(needed).read(settings, key);
  if (needed > limit) throw invalid(`[${key}] is ${limit}; raise it to ${needed} for these mappings`);
}
