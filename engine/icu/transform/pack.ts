// The pack of ICU's transforms. Its index holds the registry, and its chunks the compiled rules.
import { decodeUtf8 } from '../../encoding.ts';
import { ownValue } from '../../json.ts';
import { lazy } from '../../lazy.ts';
import { decodeArrays } from '../../packs/arrays.ts';
import type { ChunkDecoder } from '../../packs/cache.ts';
import type { PackReader } from '../../packs/reader.ts';
import { decodeIntegers } from '../../text/code-point-table.ts';
import { PACK } from './pack.generated.ts';
import { type Action, type PassAddress, type TransformPlan, withFilter } from './plan.ts';
import type { Registry, ScriptTarget } from './registry.ts';
import { decodeRulePass, type RulePass } from './rules/index.ts';

/** A plan whose parts are places in `plans`, and whose filter is a place in `filters`. */
export type StoredPlan = readonly [
  action: Exclude<Action, { kind: 'own-rules' }>,
  parts: readonly number[],
  ...filter: [] | [number],
];

export type StoredRegistry = {
  readonly listed: readonly string[];
  readonly scripts: readonly string[];
  readonly scriptNames: Readonly<Record<string, string>>;
  readonly scriptTargets: readonly string[];
  /** A number is a place in `plans`. */
  readonly entries: Readonly<Record<string, number | ScriptTarget>>;
  readonly plans: readonly StoredPlan[];
  readonly filters: readonly string[];
};

/** In JSON: for each script its locales, with a space before and after each. */
export const LOCALES_CHUNK = 'locales';

const LOCALES: ChunkDecoder<[script: string, locales: string][]> = {
  decode: (bytes) => Object.entries<string>(JSON.parse(decodeUtf8(bytes))),
  growth: 2,
};

const PASSES: ChunkDecoder<(() => RulePass)[]> = {
  decode: (bytes) =>
    Object.values(decodeArrays<Record<number, Uint8Array>>(bytes)).map((pass) => lazy(() => decodeRulePass(pass))),
  growth: 2,
};

export function loadPass({ chunk, index }: PassAddress, packs: PackReader): RulePass {
  return packs.chunk(PACK, chunk, PASSES)[index]();
}

export function packedRegistry(packs: PackReader): Registry {
  const stored = packs.meta<StoredRegistry>(PACK);
  const plans = new Map<number, TransformPlan>();
  const planAt = (place: number): TransformPlan => {
    const [action, parts, filter] = stored.plans[place];
    const plan =
      plans.get(place) ??
      withFilter(
        { action, parts: parts.map(planAt) },
        filter === undefined ? filter : [...decodeIntegers(stored.filters[filter])],
      );
    plans.set(place, plan);
    return plan;
  };
  const localeScripts = new Map<string, string | undefined>();
  return {
    listed: () => stored.listed,
    scripts: () => stored.scripts,
    scriptNamed: (name) => ownValue(stored.scriptNames, name),
    scriptOfLocale(locale) {
      if (!localeScripts.has(locale)) {
        const found = packs.chunk(PACK, LOCALES_CHUNK, LOCALES).find(([, locales]) => locales.includes(` ${locale} `));
        localeScripts.set(locale, found?.[0]);
      }
      return localeScripts.get(locale);
    },
    entry(id) {
      const entry = ownValue(stored.entries, id);
      return typeof entry === 'number' ? planAt(entry) : entry;
    },
    isScriptTarget: (target) => stored.scriptTargets.includes(target),
  };
}
