import { failedValidation, overLimit, within } from '../errors.ts';
import { checkKeys, isJsonArray, isJsonObject, type Json, type JsonObject } from '../json.ts';
import { withCode } from '../on-demand.ts';
import type { AnalyzedToken } from '../pipeline/analyze.ts';
import { respond } from '../respond.ts';
import { choosePlan } from '../settings/choose.ts';
import { maxTokenCount } from '../settings/index-definition.ts';
import { isSearchOnly } from '../settings/index-plan.ts';
import { linkAnalyzer } from '../settings/link.ts';
import { CHOICE_KEYS } from '../settings/request.ts';
import type { Workspace } from './workspace.ts';

const MAX_TEXTS = 10_000;
const MAX_CHANGED_TOKENS = 200_000;

/** One value, or the values of an array. */
type Text = string | readonly string[];

export type Change = { text: Text; left: AnalyzedToken[]; right: AnalyzedToken[] };

export type DiffResponse = {
  changed: Change[];
  total: number;
  changed_count: number;
  unchanged_count: number;
  needs_reindex: boolean;
  reason: string;
};

export interface Side {
  readonly workspace: Workspace;
  /** An analyzer's name, or an `_analyze` body without text. Anything else is refused. */
  readonly choice: Json | undefined;
}

interface OpenSide {
  tokens(text: Text): Promise<AnalyzedToken[]>;
  /** No document can be indexed through it. */
  readonly servesQueriesOnly: boolean;
}

/** The answer to a diff's body, both of whose sides start from one workspace. */
export async function diff(body: JsonObject, outer: Workspace): Promise<DiffResponse> {
  const [workspace, rest] = await outer.with(body);
  checkKeys(rest, ['left', 'right', 'texts']);
  return diffSides({ workspace, choice: rest.left }, { workspace, choice: rest.right }, readTexts(rest.texts));
}

/** The texts that two analyzers treat differently, and whether a move from the left to the right needs a reindex. */
export async function diffSides(leftSide: Side, rightSide: Side, texts: readonly Text[]): Promise<DiffResponse> {
  const left = await openSide('left', leftSide);
  const right = await openSide('right', rightSide);

  const changed: Change[] = [];
  let tokenCount = 0;
  for (const text of texts) {
    const change = { text, left: await left.tokens(text), right: await right.tokens(text) };
    if (!differsIn(change, ['token', 'position', 'start_offset', 'end_offset', 'type', 'positionLength'])) continue;
    tokenCount += change.left.length + change.right.length;
    if (tokenCount > MAX_CHANGED_TOKENS) {
      throw overLimit(`the changed texts may give at most ${MAX_CHANGED_TOKENS} tokens in all; send fewer`);
    }
    changed.push(change);
  }
  return {
    changed,
    total: texts.length,
    changed_count: changed.length,
    unchanged_count: texts.length - changed.length,
    ...verdict(changed, texts.length, right),
  };
}

function differsIn({ left, right }: Change, keys: readonly (keyof AnalyzedToken)[]): boolean {
  return left.length !== right.length || left.some((token, at) => keys.some((key) => token[key] !== right[at][key]));
}

/** An index keeps terms and positions, offsets on request, and neither types nor the order within a position. */
function verdict(
  changed: readonly Change[],
  total: number,
  right: OpenSide,
): { needs_reindex: boolean; reason: string } {
  const safe = (reason: string) => ({ needs_reindex: false, reason });
  if (changed.length === 0) return safe('Both sides give the same tokens for these texts.');
  if (right.servesQueriesOnly) {
    return safe('The right side serves queries only, so the indexed terms stay as they are.');
  }
  const postings = changed.map(({ text, left, right }) => ({ text, left: asPostings(left), right: asPostings(right) }));
  const countOf = (...keys: (keyof AnalyzedToken)[]) => postings.filter((change) => differsIn(change, keys)).length;
  const stale = (count: number, what: string, effect: string) => ({
    needs_reindex: true,
    reason: `The ${what} differ for ${count} of ${total} texts, so ${effect} documents that were indexed before the change. A change of the search analyzer alone needs no reindex.`,
  });
  const terms = countOf('token');
  if (terms > 0) return stale(terms, 'terms', 'queries can miss');
  const positions = countOf('position');
  if (positions > 0) return stale(positions, 'positions', 'phrase queries can miss');
  if (countOf('start_offset', 'end_offset') > 0) {
    return safe(
      'Terms and positions are the same, so searches are unaffected. Offsets differ: reindex only if the field stores them for highlighting.',
    );
  }
  return safe('Only token types, position lengths or the order within a position differ, and an index keeps none.');
}

function asPostings(tokens: readonly AnalyzedToken[]): AnalyzedToken[] {
  return [...tokens].sort((a, b) => (a.token === b.token ? a.position - b.position : a.token < b.token ? -1 : 1));
}

function readTexts(value: Json | undefined): readonly Text[] {
  const texts = typeof value === 'string' ? [value] : value;
  const isString = (item: Json): item is string => typeof item === 'string';
  const isText = (item: Json): item is Text => isString(item) || (isJsonArray(item) && item.every(isString));
  if (!isJsonArray(texts) || texts.length === 0 || !texts.every(isText)) {
    throw failedValidation('[texts] must list at least one text, each a string or a list of strings');
  }
  if (texts.length > MAX_TEXTS) throw overLimit(`a diff may have at most ${MAX_TEXTS} texts`);
  return texts;
}

async function openSide(name: string, { workspace: outer, choice: given }: Side): Promise<OpenSide> {
  const body = typeof given === 'string' ? { analyzer: given } : given;
  if (!isJsonObject(body))
    throw failedValidation(`[${name}] must be an analyzer's name, or an _analyze body without text`);
  try {
    const [workspace, rest] = await outer.with(body);
    const current = await workspace.modernize(rest);
    checkKeys(current, CHOICE_KEYS);
    const { definition, resources } = workspace;
    const choice = await workspace.choice(current);
    const plan = await choosePlan(choice, await workspace.index(), resources);
    const analyzer = await withCode(() => linkAnalyzer(plan));
    const limit = definition && maxTokenCount(definition.settings);
    return {
      servesQueriesOnly: isSearchOnly(plan) || (choice.by === 'analyzer' && choice.name === 'default_search'),
      async tokens(text) {
        const request = { choice, text: [text].flat(), explain: false, attributes: [] };
        const response = await respond(analyzer, request, resources.packs, limit, resources.budget);
        return (response as { tokens: AnalyzedToken[] }).tokens;
      },
    };
  } catch (error) {
    throw within(`[${name}]`, error);
  }
}
