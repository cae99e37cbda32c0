import type { CompileContext } from '../../component/context.ts';
import { defineFilter } from '../../component/define.ts';
import { text } from '../../component/options.ts';
import { readText } from '../../component/rules.ts';
import { ChunksMissing } from '../../packs/reader.ts';
import type { Filter, Run } from '../../pipeline/stage.ts';
import { linkTransform, loadTransform } from './link.ts';
import { loadPass, packedRegistry } from './pack.ts';
import { type TransformPlan, withFilter } from './plan.ts';
import { TransformResolver } from './resolve.ts';
import { parseTransformRules } from './rules/index.ts';
import { sourceSet } from './source-set.ts';
import { TransformText } from './text.ts';

export const icuTransform = defineFilter({
  name: 'icu_transform',
  summary: 'Transforms each term with ICU: to another script, case or form, or by rules of your own.',
  options: { id: text('Null'), dir: text('forward'), ruleset: text(undefined) },
  normalizer: true,
  async compile({ id, dir, ruleset }, context) {
    // A quirk: every other word means the reverse.
    const direction = dir === 'forward' ? dir : 'reverse';
    const rules = ruleset === undefined ? undefined : await readRuleset(ruleset, context);
    return context.withPacks((run) => {
      const resolver = new TransformResolver(packedRegistry(run.packs), run);
      const plan =
        rules === undefined
          ? resolver.ofId(id, direction)
          : resolver.ofRules(parseTransformRules(rules, direction, run), direction);
      return narrowedToKeys(plan, run);
    });
  },
  create: transformTerms,
});

/** A value without any of these is a path. */
const SIGN_OF_RULES = /[;<>←→↔]/;

function readRuleset(value: string, context: CompileContext): string | Promise<string> {
  return SIGN_OF_RULES.test(value) ? value : readText(context, value);
}

/** A quirk: Lucene gives a lone pass of rules a filter of all that its keys match. It shows where a key is empty. */
function narrowedToKeys(plan: TransformPlan, { packs }: Run): TransformPlan {
  const { action, filter } = plan;
  if (filter || (action.kind !== 'own-rules' && action.kind !== 'packed-rules')) return plan;
  const matched = sourceSet(action.kind === 'own-rules' ? action.pass : loadPass(action.address, packs));
  return matched.length === 0 ? plan : withFilter(plan, matched);
}

function transformTerms(plan: TransformPlan): Filter {
  const transform = linkTransform(plan);
  return (stream, run) => {
    const buffer = new TransformText('', run.budget);
    try {
      for (const token of stream.tokens) {
        const { length } = token.term;
        if (length === 0) continue;
        buffer.reset(token.term);
        transform(buffer, { contextStart: 0, start: 0, limit: length, contextLimit: length }, run);
        token.term = buffer.toString();
      }
    } catch (error) {
      if (error instanceof ChunksMissing) loadTransform(plan, stream.tokens.map(({ term }) => term).join(''), run);
      throw error;
    }
    return stream;
  };
}
