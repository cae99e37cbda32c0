// Turns IDs and rules into plans.
import { didYouMean, invalid, overLimit, quote } from '../../errors.ts';
import type { Run } from '../../pipeline/stage.ts';
import { lowerCase } from '../../text/strings.ts';
import { scriptSet } from '../../text/unicode-properties.ts';
import { findTransform } from './fallback.ts';
import { type FilteredId, type IdStep, parseTransformId } from './id.ts';
import { builtInPlan, sequencePlan, type TransformPlan, withFilter } from './plan.ts';
import { type BasicId, formatId, type Registry, WIDTH_FOLDING } from './registry.ts';
import type { Direction, ParsedRules, RulePass } from './rules/index.ts';

/** The inverse of Any-X where it is not X-Any, by X in lower case. */
const INVERSE_TARGETS: Readonly<Record<string, string>> = {
  null: 'Null',
  remove: 'Null',
  lower: 'Upper',
  upper: 'Lower',
  title: 'Lower',
  casefold: 'Upper',
  nfc: 'NFD',
  nfd: 'NFC',
  nfkc: 'NFKD',
  nfkd: 'NFKC',
  fcc: 'NFD',
  fcd: 'FCD',
};

/** On the way to any other script, full-width and half-width characters become plain ones. */
const WIDE_SCRIPTS = ['Bopomofo', 'Han', 'Hangul', 'Hiragana', 'Katakana'];

/** Each takes time and memory to link, which no budget counts. */
const MAX_PARTS = 500;

const NOTHING = builtInPlan('Any-Null');

/** One instance serves one ID, or one set of rules. */
export class TransformResolver {
  readonly #registry: Registry;
  readonly #run: Run;
  readonly #byScript = new Map<string, TransformPlan>();
  #parts = 0;

  constructor(registry: Registry, run: Run) {
    this.#registry = registry;
    this.#run = run;
  }

  ofId(text: string, direction: Direction): TransformPlan {
    const { steps, forwardFilter, reverseFilter, isCompound } = parseTransformId(text, this.#run);
    const ids = steps.map((step) => this.#facing(step, direction));
    if (direction === 'reverse') ids.reverse();
    return withFilter(this.#ofIds(ids, isCompound), direction === 'forward' ? forwardFilter : reverseFilter);
  }

  ofRules({ filter, steps }: ParsedRules, direction: Direction): TransformPlan {
    const parts: TransformPlan[] = [];
    let ids: (FilteredId | undefined)[] = [];
    for (const [index, step] of steps.entries()) {
      if (!('ids' in step)) {
        parts.push(this.#ofPass(step));
        continue;
      }
      ids.push(this.#facing(parseTransformId(step.ids, this.#run).steps[0], direction));
      if (index + 1 < steps.length && 'ids' in steps[index + 1]) continue;
      // ICU reads a run of `::ID` lines as one compound ID, so the first one's filter holds for them all.
      parts.push(withFilter(this.#ofIds(ids, ids.length > 1), ids[0]?.filter));
      ids = [];
    }
    const standsAlone = parts.length === 1 && !(filter && 'ids' in steps[0]);
    return withFilter(standsAlone ? parts[0] : sequencePlan(parts), filter);
  }

  #ofPass(pass: RulePass): TransformPlan {
    this.#countPart();
    return { action: { kind: 'own-rules', pass }, parts: pass.functions.map((id) => this.ofId(id, 'forward')) };
  }

  /** What a step asks for in one direction, if anything. */
  #facing({ forward, inverse }: IdStep, direction: Direction): FilteredId | undefined {
    if (direction === 'forward') return forward;
    if (inverse || !forward) return inverse?.id;
    if (lowerCase(forward.source) === 'any') {
      const target = lowerCase(forward.target);
      if (Object.hasOwn(INVERSE_TARGETS, target)) return { ...forward, target: INVERSE_TARGETS[target] };
      if (this.#registry.isScriptTarget(target)) return { ...forward, target: 'Null' };
    }
    return { ...forward, source: forward.target, target: forward.source };
  }

  #ofIds(ids: readonly (FilteredId | undefined)[], isCompound: boolean): TransformPlan {
    const parts = ids.filter((id) => id !== undefined).map((id) => withFilter(this.#require(id), id.filter));
    return isCompound ? sequencePlan(parts) : (parts[0] ?? NOTHING);
  }

  #require(id: BasicId): TransformPlan {
    this.#countPart();
    const plan = this.#find(id);
    if (plan) return plan;
    const name = formatId(id);
    const inverse = formatId({ ...id, source: id.target, target: id.source });
    const mend = this.#registry.entry(lowerCase(inverse))
      ? `; ${quote(inverse)} has no inverse`
      : didYouMean(name, this.#registry.listed()) || '; an ID names a source and a target, such as [Greek-Latin]';
    throw invalid(`there is no transform ${quote(name)}${mend}`);
  }

  #find(wanted: BasicId): TransformPlan | undefined {
    const found = findTransform(wanted, this.#registry);
    if (!found) return undefined;
    const { id, entry } = found;
    if ('action' in entry) return entry;
    const key = lowerCase(formatId(id));
    const plan = this.#byScript.get(key) ?? this.#fromEachScript(id, entry.script);
    this.#byScript.set(key, plan);
    return plan;
  }

  #fromEachScript(id: BasicId, targetScript: string): TransformPlan {
    const first = WIDE_SCRIPTS.includes(targetScript) ? [] : [this.#require(WIDTH_FOLDING)];
    const fromLatin = this.#find({ ...id, source: 'Latin' });
    const scripts: string[] = [];
    const parts: TransformPlan[] = [];
    for (const source of this.#registry.scripts()) {
      if (source === targetScript) continue;
      const direct = this.#find({ ...id, source });
      const toLatin = !direct && fromLatin && this.#find({ source, target: 'Latin', variant: '' });
      const route = direct ? [direct] : toLatin && [toLatin, fromLatin];
      // Some scripts, such as Hans, are no character's own.
      if (!route || !scriptSet(source)) continue;
      scripts.push(source);
      parts.push(sequencePlan([...first, ...route]));
    }
    return { action: { kind: 'by-script', scripts }, parts: [...parts, ...first] };
  }

  #countPart(): void {
    if (++this.#parts > MAX_PARTS) {
      throw overLimit(`a transform may have at most ${MAX_PARTS} IDs and passes of rules; use fewer`);
    }
  }
}
