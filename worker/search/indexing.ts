import { checkIndexName, parseIndexDefinition } from '../../engine/settings/index-definition.ts';
import type { Exchange } from '../http/exchange.ts';
import {
  BATCH_LENGTH,
  MAX_CALL_LENGTH,
  type StoredDocument,
  type Write,
  type WriteResult,
} from '../index-store/document-api.ts';
import { callIndex } from '../indices/call-index.ts';
import { openIndex } from '../indices/open-index.ts';
import { type Refusal, refusalOf } from '../storage/refusal.ts';
import { findOpenIndex, indexReplaced } from '../tenants/index-names.ts';
import type { IndexEntry } from '../tenants/tenant-api.ts';
import type { Action } from './actions.ts';
import { Draft } from './draft.ts';
import { updatedSource } from './updates.ts';

const BATCH_ACTIONS = 2500;

interface Done {
  /** The index itself, where the action named an alias. */
  readonly index: string;
  readonly outcome: WriteResult;
}

/** The index to write to. As in Elasticsearch, anything but a deletion creates it. */
async function targetOf(exchange: Exchange, name: string, creates: boolean): Promise<IndexEntry> {
  const tenant = exchange.requireTenant();
  const { indices } = await tenant.directory();
  if (!indices.has(name) && ![...indices.values()].some(({ aliases }) => aliases.includes(name))) {
    checkIndexName(name);
    try {
      if (creates) await tenant.change({ kind: 'add', indices: [{ name, definition: parseIndexDefinition({}) }] });
    } catch (error) {
      if (refusalOf(error).type !== 'resource_already_exists_exception') throw error;
      // Another request came first.
      await tenant.refresh();
    }
  }
  return findOpenIndex(await tenant.directory(), name);
}

/** Carries out the actions on one index in order, in batches that are each stored whole or not at all. */
class Indexer {
  readonly #exchange: Exchange;
  readonly #entry: IndexEntry;
  readonly #done: Map<Action, Done>;

  constructor(exchange: Exchange, entry: IndexEntry, done: Map<Action, Done>) {
    this.#exchange = exchange;
    this.#entry = entry;
    this.#done = done;
  }

  async run(actions: readonly Action[], mayRetry = true): Promise<void> {
    for (let start = 0; start < actions.length; ) {
      const draft = new Draft(this.#exchange, await openIndex(this.#exchange, await this.#currentEntry()));
      const { writes, taken } = await this.#prepare(actions.slice(start, start + BATCH_ACTIONS), draft);
      const batch = actions.slice(start, start + taken);
      start += taken;
      const refusal = await this.#addFields(draft);
      if (!refusal) await this.#store(writes);
      // Another request may have mapped a field otherwise, so the documents are judged again by what now stands.
      else if (mayRetry) await this.run(batch, false);
      else if (batch.length === 1) this.#finish(batch[0], refusal);
      else for (const action of batch) await this.run([action], false);
    }
  }

  async #currentEntry(): Promise<IndexEntry> {
    const entry = findOpenIndex(await this.#exchange.requireTenant().directory(), this.#entry.name);
    if (entry.uuid !== this.#entry.uuid) throw indexReplaced(entry.name);
    return entry;
  }

  /** Analyzes as many of the first actions as make a batch. */
  async #prepare(actions: readonly Action[], draft: Draft): Promise<{ writes: Map<Action, Write>; taken: number }> {
    const updated = actions.filter(({ kind }) => kind === 'update').map(({ id }) => id);
    const stored =
      updated.length > 0
        ? await callIndex(this.#exchange.env, this.#entry, (object) => object.read(updated))
        : undefined;
    const writes = new Map<Action, Write>();
    const written = new Set<string>();
    let length = 0;
    let taken = 0;
    for (const action of actions) {
      const { kind, id } = action;
      // An update waits for the next batch unless the latest source of its document is at hand.
      if (length > BATCH_LENGTH || (kind === 'update' && (written.has(id) || !stored?.has(id)))) break;
      try {
        const write = await this.#writeOf(action, draft, stored?.get(id));
        length += id.length + (write?.content ? write.content.source.length + write.content.fields.length : 0);
        if (length > MAX_CALL_LENGTH && writes.size > 0) break;
        if (write) {
          writes.set(action, write);
          written.add(id);
        }
      } catch (error) {
        this.#finish(action, refusalOf(error));
      }
      taken++;
    }
    return { writes, taken };
  }

  async #writeOf(action: Action, draft: Draft, stored?: StoredDocument): Promise<Write | undefined> {
    const { kind, id, condition, body } = action;
    if (kind === 'delete') return { id, condition };
    if (kind !== 'update') return { id, condition, content: await draft.analyze(body) };
    const source = updatedSource(action, stored?.source);
    const isStale = condition.sequence !== undefined && condition.sequence !== stored?.sequence;
    if (source === undefined && stored && !isStale) {
      this.#finish(action, { result: 'noop', version: stored.version, sequence: stored.sequence });
      return undefined;
    }
    // The document must still be as it was read, or another request's write would be lost.
    const unchanged = { ...condition, absent: !stored, sequence: condition.sequence ?? stored?.sequence };
    return { id, condition: unchanged, content: await draft.analyze(source ?? stored?.source ?? '') };
  }

  async #addFields({ additions: body }: Draft): Promise<Refusal | undefined> {
    if (!body) return undefined;
    const tenant = this.#exchange.requireTenant();
    const { name, uuid } = this.#entry;
    try {
      await tenant.change({ kind: 'change-indices', names: [name], uuid, change: { kind: 'mappings', body } });
      return undefined;
    } catch (error) {
      const refusal = refusalOf(error);
      if (refusal.status !== 400) throw error;
      await tenant.refresh();
      return refusal;
    }
  }

  async #store(writes: ReadonlyMap<Action, Write>): Promise<void> {
    if (writes.size === 0) return;
    const results = await callIndex(this.#exchange.env, this.#entry, (object) => object.write([...writes.values()]), {
      idempotent: false,
    });
    for (const [i, action] of [...writes.keys()].entries()) this.#finish(action, results[i]);
  }

  #finish(action: Action, outcome: WriteResult): void {
    this.#done.set(action, { index: this.#entry.name, outcome });
  }
}

/** A result for each action. A refusal fails only the actions that it concerns. */
export async function perform(exchange: Exchange, actions: readonly Action[]): Promise<Done[]> {
  const done = new Map<Action, Done>();
  const failRest = (group: readonly Action[], error: unknown): void => {
    const outcome = refusalOf(error);
    for (const action of group) if (!done.has(action)) done.set(action, { index: action.index, outcome });
  };
  const targets = new Map<string, IndexEntry>();
  for (const [name, group] of Map.groupBy(actions, ({ index }) => index)) {
    const creates = group.some(({ kind }) => kind !== 'delete');
    try {
      targets.set(name, await targetOf(exchange, name, creates));
    } catch (error) {
      failRest(group, error);
    }
  }
  // Grouped by the index itself, so that actions keep their order when some of them name an alias.
  for (const group of Map.groupBy(actions, ({ index }) => targets.get(index)?.uuid).values()) {
    const entry = targets.get(group[0].index);
    if (entry) await new Indexer(exchange, entry, done).run(group).catch((error) => failRest(group, error));
  }
  return actions.map((action) => done.get(action) as Done);
}
