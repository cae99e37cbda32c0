import { Budget, STORED_INDEX_LIMITS } from '../../engine/budget.ts';
import { definedIn, type IsDefined } from '../../engine/legacy/index.ts';
import type { Analyzer } from '../../engine/pipeline/stage.ts';
import type { CompiledIndex } from '../../engine/settings/choose.ts';
import { type IndexDefinition, maxTokenCount } from '../../engine/settings/index-definition.ts';
import { compileIndex, type IndexPlan } from '../../engine/settings/index-plan.ts';
import { fieldsOf } from '../../engine/settings/mappings/fields.ts';
import { decodePlan } from '../../engine/settings/stored-plan.ts';
import { engineVersion } from '../env.ts';
import { decodeRevision } from '../index-store/revision.ts';
import { recall, recallOrLoad } from '../storage/memory.ts';
import { TenantResources } from '../storage/tenant-resources.ts';
import type { IndexEntry } from '../tenants/tenant-api.ts';
import { callIndex } from './call-index.ts';
import type { Caller } from './caller.ts';

/** One revision of an index, in an isolate's memory and ready for requests. */
export interface OpenIndex extends CompiledIndex {
  readonly uuid: string;
  readonly revision: number;
  readonly definition: IndexDefinition;
  readonly planHash: string;
  readonly maxTokenCount: number;
  readonly isDefined: IsDefined;
  /** The analyzers that requests have picked by name or by field. */
  readonly linked: Map<string, Analyzer>;
}

/** An index at the entry's revision or a later one. Only an isolate's first request for a revision calls its object. */
export function openIndex(caller: Caller, entry: IndexEntry): OpenIndex | Promise<OpenIndex> {
  const isCurrent = ({ revision }: OpenIndex): boolean => revision >= entry.revision;
  const known = recall<OpenIndex>(entry.uuid);
  if (known && isCurrent(known)) return known;
  return recallOrLoad(entry.uuid, isCurrent, async () => {
    const value = await loadIndex(caller, entry, known);
    return { value, data: value };
  });
}

async function loadIndex({ env, packs }: Caller, entry: IndexEntry, previous?: OpenIndex): Promise<OpenIndex> {
  const { uuid, revision } = entry;
  const loaded = await callIndex(env, entry, (object) => object.load(revision, engineVersion(env), previous?.planHash));
  const { tenant, definition, resources } = decodeRevision(loaded.revision);
  const { settings, mappings } = definition;

  let plan: IndexPlan;
  if (loaded.plan) plan = decodePlan(new Uint8Array(await new Response(loaded.plan).arrayBuffer()));
  else if (loaded.planHash === previous?.planHash) plan = previous.plan;
  // During a deployment the object may run other code than this isolate, whose plans would not fit.
  else
    plan = await compileIndex(
      settings,
      new TenantResources(env.STORE, packs, tenant, () => resources, new Budget(STORED_INDEX_LIMITS)),
    );

  return {
    uuid,
    revision,
    definition,
    settings,
    fields: fieldsOf(mappings),
    plan,
    planHash: loaded.planHash,
    maxTokenCount: maxTokenCount(settings),
    isDefined: definedIn(settings),
    linked: new Map(),
  };
}
