import type { Setting } from '../../engine/component/settings.ts';
import { sha256 } from '../../engine/hash.ts';
import type { JsonObject } from '../../engine/json.ts';
import { type IndexDefinition, updateMappings, updateSettings } from '../../engine/settings/index-definition.ts';
import { plannedSettings } from '../../engine/settings/index-plan.ts';
import type { ResourceVersion, ResourceVersions } from '../storage/resources.ts';
import type { IndexChange } from './index-api.ts';

/** All that defines an index at one moment. A revision never changes, so it can be cached anywhere. */
export interface IndexRevision {
  readonly tenant: string;
  readonly definition: IndexDefinition;
  readonly closed: boolean;
  /** The versions of the resources that its analysis reads. */
  readonly resources: ResourceVersions;
}

/** The stored form. Its version is the object's schema version. */
interface StoredRevision {
  readonly tenant: string;
  readonly settings: [string, Setting][];
  readonly mappings: JsonObject;
  readonly aliases: JsonObject;
  readonly closed: boolean;
  readonly resources: [string, ResourceVersion][];
}

export function encodeRevision({ tenant, definition, closed, resources }: IndexRevision): string {
  const { settings, mappings, aliases } = definition;
  const stored: StoredRevision = {
    tenant,
    settings: [...settings],
    mappings,
    aliases,
    closed,
    resources: [...resources],
  };
  return JSON.stringify(stored);
}

export function decodeRevision(text: string): IndexRevision {
  const { tenant, settings, mappings, aliases, closed, resources }: StoredRevision = JSON.parse(text);
  return {
    tenant,
    definition: { settings: new Map(settings), mappings, aliases },
    closed,
    resources: new Map(resources),
  };
}

export function hashPlan({ definition, resources }: IndexRevision, engine: string): Promise<string> {
  const versions = [...resources.keys()]
    .sort()
    .map((key) => [key, resources.get(key)?.hash, resources.get(key)?.charset]);
  return sha256(JSON.stringify([engine, plannedSettings(definition.settings), versions]));
}

export function applyChange(revision: IndexRevision, change: IndexChange): IndexRevision {
  const { definition, closed } = revision;
  switch (change.kind) {
    case 'settings': {
      const { body, preserveExisting, reopen } = change;
      return {
        ...revision,
        definition: updateSettings(definition, body, { closed: closed || reopen, preserveExisting }),
      };
    }
    case 'mappings':
      return { ...revision, definition: updateMappings(definition, change.body) };
    case 'state':
      return { ...revision, closed: change.closed };
    default:
      return revision;
  }
}
