// The shapes that built-in transforms have. Each supplies its rule, and these keep the window.
import type { Run } from '../../../pipeline/stage.ts';
import { unitCount } from '../../../text/strings.ts';
import type { Transform, TransformText, Window } from '../text.ts';

export interface BuiltIn {
  readonly transform: Transform;
  /** Asks for the chunks that it needs for a text. */
  load?(run: Run, text: string): unknown;
}

/** Replaces the text from the window's start to `end`, and moves the start past it. */
export function replaceInWindow(text: TransformText, window: Window, end: number, replacement: string): void {
  const growth = text.replace(window.start, end, replacement);
  window.start = end + growth;
  window.limit += growth;
  window.contextLimit += growth;
}

/** Rewrites the window as one string. */
export function rewriteWhole(rewrite: (source: string, run: Run) => string): Transform {
  return (text, window, run) => {
    const source = text.slice(window.start, window.limit);
    const rewritten = rewrite(source, run);
    if (rewritten === source) window.start = window.limit;
    else replaceInWindow(text, window, window.limit, rewritten);
  };
}

/** Gives what is to replace the code point at the window's start, or undefined to leave it. */
export type CodePointRule = (codePoint: number, text: TransformText, window: Window, run: Run) => string | undefined;

export function rewriteCodePoints(rule: CodePointRule): Transform {
  return (text, window, run) => {
    while (window.start < window.limit) {
      const codePoint = text.codePointAt(window.start);
      const end = Math.min(window.start + unitCount(codePoint), window.limit);
      const replacement = rule(codePoint, text, window, run);
      if (replacement === undefined) window.start = end;
      else replaceInWindow(text, window, end, replacement);
    }
  };
}
