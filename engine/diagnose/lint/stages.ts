import type { ChainPlace, CompileContext } from '../../component/context.ts';
import type { StageComponent } from '../../component/define.ts';
import { readOptions } from '../../component/options.ts';
import { type StagePlan, weighPlan } from '../../component/plan.ts';
import { readText } from '../../component/rules.ts';
import type { Settings } from '../../component/settings.ts';
import { encodeUtf8 } from '../../encoding.ts';
import type { AnalysisError } from '../../errors.ts';
import {
  STAGE_COMPONENTS,
  STEPS_PER_PLAN_BYTE,
  STEPS_PER_STAGE,
  type StageKind,
} from '../../settings/stage-compiler.ts';
import { withLineAs } from '../../text/rule-file.ts';
import { typeOf } from './options.ts';
import { isRefusal, labelOf } from './problems.ts';
import type { Subject } from './subject.ts';

/** Each bad line costs a new compilation. */
const MAX_BAD_LINES = 100;
const STEPS_PER_RULE_CHARACTER = 2;
const COMMENT = '#';

/** Keeps the plans that one request may hold to a few tens of megabytes. */
export function stepsForStage(data: unknown): number {
  return STEPS_PER_STAGE + weighPlan(data) * STEPS_PER_PLAN_BYTE;
}

/** Compiles a part outside any chain, as the index would. */
export async function compileAlone(kind: StageKind, name: string, { compiler }: Subject): Promise<StagePlan> {
  const chain = kind === 'tokenizer' ? { tokenizer: name } : { tokenizer: { type: 'keyword' }, [kind]: [name] };
  const { charFilters, tokenizer, filters } = await compiler.stages.chain(chain, 'index');
  return charFilters[0] ?? filters[0] ?? tokenizer;
}

/**
 * Compiles a defined stage as far as it is sound. A component stops at its first bad line, so that line is reported and
 * made a comment, and the component is tried again. Filters that depend on their chain are left to the chain.
 */
export async function checkStage(
  kind: StageKind,
  name: string,
  given: Settings,
  subject: Subject,
): Promise<StagePlan | undefined> {
  const { context, problems } = subject;
  const label = labelOf(kind, name);
  const component = await STAGE_COMPONENTS[kind].load(typeOf(given));
  if (!component) return problems.attempt('unknown_component', label, () => compileAlone(kind, name, subject));
  if (component.usesChain) return undefined;

  const rules = new MendedRules(component, given, context);
  for (let badLines = 0; badLines < MAX_BAD_LINES; badLines++) {
    try {
      const data = await rules.compile();
      context.budget.spend(stepsForStage(data));
      return { name, type: component.name, data };
    } catch (error) {
      if (!isRefusal(error) || error.location.line === undefined) {
        problems.addRefusal('invalid_component', label, error);
        return undefined;
      }
      problems.addRefusal(error.location.repeats === undefined ? 'malformed_rule' : 'duplicate_rule', label, error);
      if (!(await rules.leaveOut(error))) return undefined;
    }
  }
  problems.add(
    'more_problems',
    label,
    `only its first ${MAX_BAD_LINES} bad lines are listed; mend these and lint again`,
  );
  return undefined;
}

/** A component's lists and files, from which lines can be left out without moving the others. */
class MendedRules {
  readonly #component: StageComponent<unknown>;
  readonly #definition: Map<string, string | readonly string[]>;
  readonly #context: CompileContext;
  readonly #files = new Map<string, string>();
  #lastRefusal: AnalysisError | undefined;

  constructor(component: StageComponent<unknown>, definition: Settings, context: CompileContext) {
    this.#component = component;
    this.#definition = new Map(definition);
    this.#context = context;
  }

  get #mendedContext(): CompileContext {
    return {
      ...this.#context,
      readFile: async (path) =>
        this.#files.has(path) ? { bytes: encodeUtf8(`\uFEFF${this.#files.get(path)}`) } : this.#context.readFile(path),
      // A pack is kept under the content of the real file, so none may be made of a mended one.
      derivePack: async (path, recipe, build) => {
        if (!this.#files.has(path)) return this.#context.derivePack(path, recipe, build);
        await build();
        throw this.#lastRefusal;
      },
    };
  }

  async compile(): Promise<unknown> {
    const options = readOptions(this.#component.options, this.#definition);
    if (!this.#component.compile) return options;
    return this.#component.compile(options, this.#mendedContext, undefined as unknown as ChainPlace);
  }

  /** False if the line cannot be found, or has been left out already. */
  async leaveOut(refusal: AnalysisError): Promise<boolean> {
    const { line, file, rule } = refusal.location;
    if (line === undefined || rule === undefined) return false;
    this.#lastRefusal = refusal;
    const charge = (texts: readonly string[]): void =>
      this.#context.budget.spend(texts.reduce((sum, { length }) => sum + length + 1, 0) * STEPS_PER_RULE_CHARACTER);
    for (const [option, value] of this.#definition) {
      if (typeof value !== 'string') {
        if (file !== undefined || value[line - 1] !== rule || rule === COMMENT) continue;
        charge(value);
        this.#definition.set(
          option,
          value.map((text, index) => (index === line - 1 ? COMMENT : text)),
        );
        return true;
      }
      if (value !== file) continue;
      const text = await readText(this.#mendedContext, value);
      charge([text]);
      const mended = withLineAs(text, line, COMMENT);
      this.#files.set(value, mended);
      return mended !== text;
    }
    return false;
  }
}
