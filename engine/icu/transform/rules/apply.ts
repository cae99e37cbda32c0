import { overLimit } from '../../../errors.ts';
import type { Run } from '../../../pipeline/stage.ts';
import { unitCount } from '../../../text/strings.ts';
import { type Transform, TransformText, type Window } from '../text.ts';
import { Matcher } from './match.ts';
import { MAX_NESTING, tooDeep } from './model.ts';
import { COMPUTED_OUTPUT, NodeField, NodeKind, RuleField, type RulePass } from './pass.ts';

/** ICU gives up on a pass after this many turns for each unit of its input. */
const TURNS_PER_UNIT = 16;
const STEPS_PER_TURN = 2;
const STEPS_PER_COMPUTED_ITEM = 8;

/** `functions` holds a transform for each of `pass.functions`. */
export function ruleTransform(pass: RulePass, functions: readonly Transform[]): Transform {
  const { code, bucketStarts, bucketRules } = pass;
  const bucketMask = bucketStarts.length - 2;
  return (text, window, run) => {
    let rewriter: Rewriter | undefined;
    for (let turns = (window.limit - window.start) * TURNS_PER_UNIT; window.start < window.limit; turns--) {
      if (turns < 0) {
        throw overLimit(
          `transform rules passed the limit of ${TURNS_PER_UNIT} turns for each character; ` +
            'look for a rule whose cursor [|] or empty key lets it match again and again',
        );
      }
      run.budget.spend(STEPS_PER_TURN);
      const codePoint = text.codePointAt(window.start);
      const end = bucketStarts[(codePoint & bucketMask) + 1];
      let entry = bucketStarts[codePoint & bucketMask];
      for (; entry < end; entry++) {
        rewriter ??= new Rewriter(code, functions, text, run);
        if (rewriter.tryRule(bucketRules[entry], window)) break;
      }
      if (entry === end) window.start += unitCount(codePoint);
    }
    window.start = window.limit;
  };
}

/** Applies the rules of a pass to one text. */
class Rewriter {
  readonly #code: Int32Array;
  readonly #functions: readonly Transform[];
  readonly #text: TransformText;
  readonly #run: Run;
  readonly #matcher: Matcher;
  /** Where an output is put together, since its segments are read from the text that it will replace. */
  #draft: TransformText | undefined;

  constructor(code: Int32Array, functions: readonly Transform[], text: TransformText, run: Run) {
    this.#code = code;
    this.#functions = functions;
    this.#text = text;
    this.#run = run;
    this.#matcher = new Matcher(code, text, run.budget);
  }

  /** If the rule matches at the window's start, replaces its key and moves the start to its cursor. */
  tryRule(rule: number, window: Window): boolean {
    if (!this.#matcher.matches(rule, window)) return false;
    const code = this.#code;
    const { start } = window;
    const { matchStart, keyEnd, matchEnd } = this.#matcher;
    const first =
      rule +
      RuleField.items +
      code[rule + RuleField.before] +
      code[rule + RuleField.key] +
      code[rule + RuleField.after];
    const length = code[rule + RuleField.output];
    const cursor = code[rule + RuleField.cursor];
    const cursorInside = Math.max(0, Math.min(cursor, length));
    this.#run.budget.spend(length + Math.abs(cursor - cursorInside));

    let growth: number;
    let resume = start + cursorInside;
    if (code[rule + RuleField.flags] & COMPUTED_OUTPUT) {
      const draft = this.#startDraft(start);
      const lead = draft.length;
      this.#write(draft, first, first + cursorInside, 0);
      resume = start + draft.length - lead;
      this.#write(draft, first + cursorInside, first + length, 0);
      growth = this.#text.replace(start, keyEnd, draft.slice(lead, draft.length));
    } else growth = this.#text.replaceWithUnits(start, keyEnd, code, first, first + length);

    if (cursor !== cursorInside) resume = this.#moveByCodePoints(resume, cursor - cursorInside);
    window.limit += growth;
    window.contextLimit += growth;
    window.start = Math.max(matchStart, Math.min(resume, matchEnd + growth, window.limit));
    return true;
  }

  /** A function's rules can tell whether an astral character precedes its argument, so the draft starts with it. */
  #startDraft(start: number): TransformText {
    this.#draft ??= new TransformText('', this.#run.budget);
    const lead = start > 0 ? this.#text.codePointAt(start - 1) : 0;
    this.#draft.replace(0, this.#draft.length, lead > 0xffff ? String.fromCodePoint(lead) : '');
    return this.#draft;
  }

  #write(draft: TransformText, first: number, end: number, depth: number): void {
    if (depth > MAX_NESTING) throw tooDeep();
    const code = this.#code;
    for (let i = first; i < end; i++) {
      const start = draft.length;
      const node = ~code[i];
      if (node < 0) draft.replaceWithUnits(start, start, code, i, i + 1);
      else if (code[node + NodeField.kind] === NodeKind.segment) {
        draft.replace(start, start, this.#matcher.captured(node));
      } else {
        const argument = node + NodeField.items;
        this.#write(draft, argument, argument + code[node + NodeField.length], depth + 1);
        const window = { contextStart: start, start, limit: draft.length, contextLimit: draft.length };
        if (window.limit > start) this.#functions[code[node + NodeField.detail]](draft, window, this.#run);
      }
      this.#run.budget.spend(STEPS_PER_COMPUTED_ITEM + 2 * (draft.length - start));
    }
  }

  #moveByCodePoints(from: number, count: number): number {
    const text = this.#text;
    let at = from;
    for (let left = count; left > 0 && at < text.length; left--) at += unitCount(text.codePointAt(at));
    for (let left = -count; left > 0 && at > 0; left--) at -= unitCount(text.codePointAt(at - 1));
    return at;
  }
}
