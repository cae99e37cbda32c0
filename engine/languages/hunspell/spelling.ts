// How text is respelled on its way into a dictionary (IGNORE, ICONV, ignore_case) and out of it (OCONV).
import type { Budget } from '../../budget.ts';
import { unitAt } from '../../text/code-units.ts';
import { TextBuilder } from '../../text/text-builder.ts';
import { buildTrie, longestMatch, NONE, startsKey, type Trie } from '../../text/trie.ts';
import { type CaseRules, foldCase } from './letter-case.ts';
import { conversionMarks } from './overwritten-stems.ts';

export interface Conversions {
  /** Its values index `targets`. */
  readonly sources: Trie;
  readonly targets: readonly string[];
  /** For `hasMarkedUnit`. */
  readonly marks: Uint8Array;
}

export interface Spelling extends CaseRules {
  readonly ignoreCase: boolean;
  readonly ignored?: Conversions;
  readonly input?: Conversions;
  readonly output?: Conversions;
}

export function buildConversions(pairs: ReadonlyMap<string, string>): Conversions {
  const sources = buildTrie(new Map(Array.from(pairs.keys(), (source, index) => [source, index])));
  return { sources, targets: [...pairs.values()], marks: conversionMarks([...pairs.keys()]) };
}

/** Replaces the longest source at each place, from left to right. */
export function convert(text: string, conversions: Conversions | undefined, budget: Budget): string {
  if (!conversions) return text;
  const { sources, targets } = conversions;
  let output: TextBuilder | undefined;
  let copied = 0;
  for (let i = 0, { length } = text; i < length; i++) {
    if (!startsKey(sources, unitAt(text, i))) continue;
    const { value, end, walked } = longestMatch(sources, text, i);
    budget.spend(walked);
    if (value === NONE) continue;
    budget.makeText(Math.max(0, targets[value].length - (end - i)));
    output ??= new TextBuilder();
    output.append(text.slice(copied, i) + targets[value]);
    copied = end;
    i = end - 1;
  }
  return output ? output.toString() + text.slice(copied) : text;
}

/** The form in which words and affixes are stored and looked up. */
export function innerSpelling(text: string, spelling: Spelling, budget: Budget): string {
  const converted = convert(convert(text, spelling.ignored, budget), spelling.input, budget);
  return spelling.ignoreCase ? foldCase(converted, spelling) : converted;
}
