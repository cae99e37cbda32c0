// Transforms that are made of other transforms.
import { CodePointLookup, type CodePointSet } from '../../text/code-point-set.ts';
import { unitCount } from '../../text/strings.ts';
import type { Transform } from './text.ts';

/** What it costs to start a transform, which a filter may do for every other character. */
export const STEPS_PER_START = 8;

/** Each transform works on all that the one before it left in the window. */
export function inSequence(transforms: readonly Transform[]): Transform {
  return (text, window, run) => {
    const { start } = window;
    for (let i = 0; i < transforms.length && start < window.limit; i++) {
      run.budget.spend(STEPS_PER_START + window.limit - start);
      window.start = start;
      transforms[i](text, window, run);
    }
    window.start = window.limit;
  };
}

/** Transforms each stretch of the set's members by itself. The rest of the text is only context. */
export function restrictedTo(set: CodePointSet, transform: Transform): Transform {
  const members = new CodePointLookup(set);
  return (text, window, run) => {
    // The units after the window never change, so they mark its end while the text grows and shrinks.
    const unitsAfter = text.length - window.limit;
    for (let { start, limit: end } = window; start < end; ) {
      const first = text.codePointAt(start);
      let limit = start + unitCount(first);
      if (members.has(first)) {
        while (limit < end) {
          const next = text.codePointAt(limit);
          if (!members.has(next)) break;
          limit += unitCount(next);
        }
        run.budget.spend(STEPS_PER_START);
        window.start = start;
        window.limit = Math.min(limit, end);
        transform(text, window, run);
        limit = window.limit;
        end = text.length - unitsAfter;
      }
      start = limit;
    }
    window.start = window.limit = text.length - unitsAfter;
  };
}
