import { builtIns } from '../../engine/icu/transform/built-in/index.ts';
import { looseName } from '../../engine/icu/transform/fallback.ts';
import { builtInPlan, type TransformPlan } from '../../engine/icu/transform/plan.ts';
import { formatId, type Registry, type ScriptTarget, WIDTH_FOLDING } from '../../engine/icu/transform/registry.ts';
import { TransformResolver } from '../../engine/icu/transform/resolve.ts';
import { type Direction, parseTransformRules } from '../../engine/icu/transform/rules/index.ts';
import { lazy } from '../../engine/lazy.ts';
import type { Run } from '../../engine/pipeline/stage.ts';
import { lowerCase } from '../../engine/text/strings.ts';
import type { RowsOf } from '../java.ts';

/** ICU's registry from its sources. Each entry is compiled when it is first asked for, since they use one another. */
export class SourceRegistry implements Registry {
  readonly scriptNames = new Map<string, string>();
  readonly scriptTargets = new Set<string>();
  readonly #rows: RowsOf;
  readonly #localeScripts: ReadonlyMap<string, string>;
  readonly #entries = new Map<string, () => TransformPlan | ScriptTarget>();

  constructor(rows: RowsOf, run: Run) {
    this.#rows = rows;
    this.#localeScripts = new Map(rows('locale').map(([locale, script]) => [lowerCase(locale), script]));
    for (const names of rows('script')) for (const name of names) this.scriptNames.set(looseName(name), names[0]);

    const register = (id: string, make: (resolver: TransformResolver) => TransformPlan | ScriptTarget) =>
      this.#entries.set(
        lowerCase(id),
        lazy(() => make(new TransformResolver(this, run))),
      );
    const aliases = [...rows('alias'), [formatId(WIDTH_FOLDING), '[[:dt=Narrow:][:dt=Wide:]] NFKD']];
    for (const [id, meaning] of aliases) register(id, (resolver) => resolver.ofId(meaning, 'forward'));
    for (const [id, direction, source] of rows('rules') as [string, Direction, string][]) {
      register(id, (resolver) => {
        const { filter, steps } = parseTransformRules(source, direction, run);
        // A quirk: ICU's registry loses the global filter of a lone pass.
        const isLonePass = steps.length === 1 && !('ids' in steps[0]);
        return resolver.ofRules(isLonePass ? { steps } : { filter, steps }, direction);
      });
    }
    for (const id of Object.keys(builtIns())) register(id, () => builtInPlan(id));
    for (const [id, script] of rows('by-script')) {
      register(id, () => ({ script }));
      this.scriptTargets.add(lowerCase(id.split(/[-/]/)[1]));
    }
  }

  ids(): Iterable<string> {
    return this.#entries.keys();
  }

  listed(): string[] {
    return this.#rows('listed').flat();
  }

  scripts(): string[] {
    return this.#rows('script').map(([name]) => name);
  }

  scriptNamed(name: string): string | undefined {
    return this.scriptNames.get(name);
  }

  scriptOfLocale(locale: string): string | undefined {
    return this.#localeScripts.get(locale);
  }

  entry(id: string): TransformPlan | ScriptTarget | undefined {
    return this.#entries.get(id)?.();
  }

  isScriptTarget(target: string): boolean {
    return this.scriptTargets.has(target);
  }
}
