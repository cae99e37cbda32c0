// Any-Latin and its like: the text is cut into runs of one script, and each run goes to that script's transform.
import { lazy } from '../../lazy.ts';
import { type CodePointSet, union } from '../../text/code-point-set.ts';
import { knownSet, scriptSet } from '../../text/unicode-properties.ts';
import { STEPS_PER_START } from './compose.ts';
import type { Transform } from './text.ts';

/** Spaces, digits, punctuation and marks, which belong to the runs on both sides of them. */
const NEUTRAL = -1;
const neutralSet = lazy(() => union(knownSet(scriptSet, 'Common'), knownSet(scriptSet, 'Inherited')));

/** Gives the place of a code point's script among `scripts`, their count for any other, or `NEUTRAL`. */
export function scriptFinder(scripts: readonly string[]): (codePoint: number) => number {
  const rangesOf = (set: CodePointSet, script: number) =>
    Array.from({ length: set.length / 2 }, (_, i) => ({ start: set[2 * i], end: set[2 * i + 1], script }));
  const ranges = scripts
    .flatMap((name, script) => rangesOf(knownSet(scriptSet, name), script))
    .concat(rangesOf(neutralSet(), NEUTRAL))
    .sort((left, right) => left.start - right.start);
  let last = ranges[0];
  return (codePoint) => {
    if (codePoint >= last.start && codePoint < last.end) return last.script;
    let low = 0;
    for (let high = ranges.length; high - low > 1; ) {
      const middle = (low + high) >>> 1;
      if (ranges[middle].start <= codePoint) low = middle;
      else high = middle;
    }
    last = ranges[low];
    return codePoint < last.end ? last.script : scripts.length;
  };
}

/** There is a transform for each of the scripts, and perhaps a last one for all other text. */
export function byScript(scripts: readonly string[], transforms: readonly Transform[]): Transform {
  const scriptOf = scriptFinder(scripts);
  return (text, window, run) => {
    const { start, contextStart } = window;
    const scriptAt = (index: number): number => {
      run.budget.spend(1);
      return scriptOf(text.codePointAt(index));
    };
    // Neutral characters at the window's start go on with the run that the context began.
    let script = NEUTRAL;
    for (let at = start; script === NEUTRAL && at >= contextStart && start < window.limit; at--) script = scriptAt(at);

    const unitsAfter = text.length - window.limit;
    for (let end = start, goesOn = start < window.limit; goesOn; script = NEUTRAL) {
      const limit = text.length - unitsAfter;
      const beganInside = end < limit;
      let from = end;
      while (from > start && scriptAt(from - 1) === NEUTRAL) from--;
      for (; end < window.contextLimit; end++) {
        const next = scriptAt(end);
        if (next === NEUTRAL) continue;
        if (script === NEUTRAL) script = next;
        if (next !== script || end >= limit) break;
      }
      const transform = transforms.at(script === NEUTRAL ? scripts.length : script);
      // A quirk: after a last run that is left alone, the run in the context may still take its neutral characters.
      goesOn = end < limit || (!transform && beganInside && end < window.contextLimit);
      if (!transform || from >= limit) continue;
      run.budget.spend(STEPS_PER_START);
      window.start = from;
      window.limit = Math.min(end, limit);
      transform(text, window, run);
      end = window.limit;
    }
    window.start = window.limit = text.length - unitsAfter;
  };
}
