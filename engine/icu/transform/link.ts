import { lazy } from '../../lazy.ts';
import { together } from '../../packs/reader.ts';
import type { Run } from '../../pipeline/stage.ts';
import { codePointAt } from '../../text/strings.ts';
import { builtIns } from './built-in/index.ts';
import { byScript, scriptFinder } from './by-script.ts';
import { inSequence, restrictedTo } from './compose.ts';
import { loadPass } from './pack.ts';
import { perRequest } from './per-request.ts';
import type { TransformPlan } from './plan.ts';
import { ruleTransform } from './rules/index.ts';
import type { Transform } from './text.ts';

function deferred(transformFor: (run: Run) => Transform): Transform {
  return (text, window, run) => transformFor(run)(text, window, run);
}

function linkAction({ action, parts }: TransformPlan): Transform {
  switch (action.kind) {
    case 'built-in':
      return builtIns()[action.id].transform;
    case 'sequence':
      return inSequence(parts.map(linkTransform));
    case 'own-rules':
      return ruleTransform(action.pass, parts.map(linkTransform));
    case 'packed-rules': {
      const functions = parts.map(linkTransform);
      return deferred(perRequest(({ packs }) => ruleTransform(loadPass(action.address, packs), functions)));
    }
    case 'by-script':
      // Most texts have few of the scripts.
      return byScript(
        action.scripts,
        parts.map((part) => deferred(lazy(() => linkTransform(part)))),
      );
  }
}

export function linkTransform(plan: TransformPlan): Transform {
  return plan.filter ? restrictedTo(plan.filter, linkAction(plan)) : linkAction(plan);
}

/** Asks in one batch for the chunks that a text is likely to need, which the transform would ask for one by one. */
export function loadTransform(root: TransformPlan, text: string, run: Run): void {
  const characters = lazy(() => [...new Set(text)]);
  const plans = new Set([root]);
  for (const { action, parts } of plans) {
    if (action.kind === 'by-script') {
      const scriptOf = scriptFinder(action.scripts);
      run.budget.spend(characters().length);
      const present = new Set(characters().map((character) => scriptOf(codePointAt(character, 0))));
      for (const [script, part] of parts.entries()) if (present.has(script)) plans.add(part);
    } else {
      for (const part of parts) plans.add(part);
    }
  }
  const actions = new Set(Array.from(plans, ({ action }) => action));
  together([...actions], (action) => {
    if (action.kind === 'packed-rules') loadPass(action.address, run.packs);
    if (action.kind === 'built-in') builtIns()[action.id].load?.(run, text);
  });
}
