// Why the text lacks a term: the last form that both sides had, and the stage that took each away from it.
import { didYouMean, quote } from '../../errors.ts';
import { runAnalyzer } from '../../pipeline/run.ts';
import { lowerCase } from '../../text/strings.ts';
import type { Workspace } from '../workspace.ts';
import {
  emptiedAt,
  type Finding,
  finalTokens,
  listTokens,
  nameStage,
  type Offsets,
  type Trace,
  type Traces,
  tokensAt,
} from './side.ts';

/** What a word was after a stage. The stage before the first is the source. */
interface Form {
  readonly text: string;
  readonly stage: number;
  readonly offsets: Offsets;
}

/** Each is tried with those before it. `role` finds a stage that does the same job, by its name. */
const LIKENESSES = [
  { filter: 'lowercase', difference: 'case', role: /case|icu_normalizer/ },
  { filter: 'asciifolding', difference: 'accents', role: /fold/ },
  { filter: 'porter_stem', difference: 'its ending', role: /stem|snowball/ },
];
const MAX_FORMS = 64;

/** The forms that led to a term of the query, the latest first. */
function formsOf(term: string, search: Trace): Form[] {
  const { stages, values } = search;
  const offsets = finalTokens(search).find(({ token }) => token === term);
  const final = { text: term, stage: stages.length - 1, offsets: offsets ?? { start_offset: 0, end_offset: 0 } };
  if (!offsets) return [final];
  const earlier = stages
    .slice(0, -1)
    .flatMap((stage, place) => tokensAt(stage, offsets).map(({ token }) => ({ text: token, stage: place, offsets })));
  const source = { text: values[0].slice(offsets.start_offset, offsets.end_offset), stage: -1, offsets };
  return [final, ...earlier.reverse().slice(0, MAX_FORMS), source].filter(({ text }) => text !== '');
}

function asToken(text: string, { stages }: Trace): Form | undefined {
  for (let stage = stages.length - 1; stage >= 0; stage--) {
    const offsets = stages[stage].tokens?.find(({ token }) => token === text);
    if (offsets) return { text, stage, offsets };
  }
  return undefined;
}

/** The last stage before the tokenizer whose text has these characters, in any case. */
function asCharacters(text: string, { stages, values }: Trace): Form | undefined {
  const wanted = lowerCase(text);
  const has = (texts: readonly string[] = []) => texts.some((value) => lowerCase(value).includes(wanted));
  const stage = stages.findLastIndex((candidate) => has(candidate.text));
  if (stage < 0 && !has(values)) return undefined;
  const start = lowerCase(values.join(' ')).indexOf(wanted);
  const offsets = { start_offset: start, end_offset: start < 0 ? start : start + text.length };
  return { text, stage, offsets };
}

/** What the next stage did to a form, if there is a next stage. */
function fateOf({ text, stage, offsets }: Form, trace: Trace): { place: number; words: string } | undefined {
  const place = stage + 1;
  const next = trace.stages[place];
  if (!next) return undefined;
  const made = tokensAt(next, offsets);
  const [word, tokens] = [quote(text), listTokens(made)];
  let deed = `turned ${word} into ${tokens}`;
  if (next.kind === 'char_filter') deed = `rewrote ${word}`;
  else if (made.length === 0) deed = next.kind === 'filter' ? `removed ${word}` : `made no token of ${word}`;
  else if (next.kind === 'tokenizer' && made.length > 1) deed = `cut ${word} into ${tokens}`;
  else if (next.kind === 'tokenizer' && made[0].token.length > text.length) deed = `left ${word} inside ${tokens}`;
  return { place, words: `${nameStage(trace, place)} ${deed}` };
}

function parting(searched: Form, indexed: Form, { index, search }: Traces): Finding | undefined {
  const [left, right] = [fateOf(indexed, index), fateOf(searched, search)];
  if (!left && !right) return undefined;
  const kept = ({ role }: Trace) => `the ${role} side kept it`;
  const [first, second] = left ? [left.words, right?.words ?? kept(search)] : [right?.words, kept(index)];
  return {
    reason: `Both had ${quote(searched.text)}, but ${first}, while ${second}.`,
    index: left?.place,
    search: right?.place,
  };
}

/** A term of the text that one more filter would make the same as the query's. */
async function nearMiss(term: string, { index, search }: Traces, workspace: Workspace): Promise<Finding | undefined> {
  const terms = [term, ...new Set(finalTokens(index).map(({ token }) => token))];
  for (const [place, { filter, difference, role }] of LIKENESSES.entries()) {
    const filters = LIKENESSES.slice(0, place + 1).map((likeness) => ({ type: likeness.filter }));
    const chain = { char_filter: [], tokenizer: { type: 'keyword' }, filter: filters };
    const analyzer = await workspace.analyzer({ by: 'chain', chain });
    const plain = terms.map((text) => runAnalyzer(analyzer, text, workspace.resources).tokens[0]?.term);
    const near = terms[plain.indexOf(plain[0], 1)];
    if (near === undefined || near === term) continue;
    const opening = `The text's ${quote(near)} differs from it only in ${difference}`;
    const [left, right] = [index, search].map(({ stages }) => stages.findIndex(({ name }) => role.test(name)));
    if ((left === -1) === (right === -1))
      return { reason: `${opening}, and no stage evens that out as the filter [${filter}] does.` };
    const [owner, other, stage] = left < 0 ? [search, index, right] : [index, search, left];
    return {
      reason: `${opening}: ${nameStage(owner, stage)} has no counterpart on the ${other.role} side.`,
      [owner.role]: stage,
    };
  }
  return undefined;
}

/** Where the sides part over a term that the text lacks, or nothing if they never had it in common. */
export async function partingOver(term: string, traces: Traces, workspace: Workspace): Promise<Finding | undefined> {
  const forms = formsOf(term, traces.search);
  const firstParting = (candidates: readonly Form[], find: typeof asToken): Finding | undefined => {
    for (const form of candidates) {
      const shared = find(form.text, traces.index);
      const finding = shared && parting(form, shared, traces);
      if (finding) return finding;
    }
    return undefined;
  };
  const source = forms.at(-1)?.text;
  const asWritten = forms.filter(({ text }) => text === source);
  return (
    firstParting(forms, asToken) ??
    (await nearMiss(term, traces, workspace)) ??
    firstParting([...asWritten, ...forms], asCharacters)
  );
}

/** For a term that the text never had. */
export function neverShared(term: string, { index }: Traces): Finding {
  const emptied = emptiedAt(index);
  if (emptied !== undefined) return { reason: `Nothing is left after ${nameStage(index, emptied)}.`, index: emptied };
  const terms = finalTokens(index).map(({ token }) => token);
  return { reason: `The text has it at no stage${didYouMean(term, terms) || '.'}` };
}
