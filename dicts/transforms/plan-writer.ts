import type { StoredPlan, StoredRegistry } from '../../engine/icu/transform/pack.ts';
import type { PassAddress, TransformPlan } from '../../engine/icu/transform/plan.ts';
import { encodeRulePass, type RulePass } from '../../engine/icu/transform/rules/index.ts';
import { encodeArrays } from '../../engine/packs/arrays.ts';
import { encodeIntegers } from '../generated.ts';

/** Passes share a chunk up to this size. A larger one has a chunk to itself. */
const SHARED_CHUNK_BYTES = 128 * 1024;

/** The place of a value in a table that holds each value once. */
function placeIn(table: Map<string, number>, value: string): number {
  if (!table.has(value)) table.set(value, table.size);
  return table.get(value) as number;
}

/** Lays plans out for the pack. Equal plans, filters and passes are stored once. */
export class PlanWriter {
  readonly #plans = new Map<string, number>();
  readonly #filters = new Map<string, number>();
  readonly #addresses = new Map<string, PassAddress>();
  readonly #chunks: Uint8Array[][] = [];
  #shared: Uint8Array[] = [];

  /** Gives the plan's place. */
  add({ action, parts, filter }: TransformPlan): number {
    const packed: StoredPlan[0] =
      action.kind === 'own-rules' ? { kind: 'packed-rules', address: this.#addPass(action.pass) } : action;
    const places = parts.map((part) => this.add(part));
    const stored: StoredPlan = filter
      ? [packed, places, placeIn(this.#filters, encodeIntegers(filter))]
      : [packed, places];
    return placeIn(this.#plans, JSON.stringify(stored));
  }

  tables(): Pick<StoredRegistry, 'plans' | 'filters'> {
    return { plans: Array.from(this.#plans.keys(), (plan) => JSON.parse(plan)), filters: [...this.#filters.keys()] };
  }

  chunks(): [name: string, bytes: Uint8Array][] {
    return this.#chunks.map((passes, place) => [`rules-${place}`, encodeArrays(Object.fromEntries(passes.entries()))]);
  }

  #addPass(pass: RulePass): PassAddress {
    const bytes = encodeRulePass(pass);
    const key = Buffer.from(bytes).toString('latin1');
    let address = this.#addresses.get(key);
    if (!address) {
      const chunk = this.#chunkWithRoom(bytes.length);
      if (chunk.length === 0) this.#chunks.push(chunk);
      address = { chunk: `rules-${this.#chunks.indexOf(chunk)}`, index: chunk.push(bytes) - 1 };
      this.#addresses.set(key, address);
    }
    return address;
  }

  #chunkWithRoom(size: number): Uint8Array[] {
    if (size > SHARED_CHUNK_BYTES) return [];
    if (this.#shared.reduce((sum, { length }) => sum + length, size) > SHARED_CHUNK_BYTES) this.#shared = [];
    return this.#shared;
  }
}
