// Finds the clause that decided a query, by running its parts on the real index, and says why.
import { quote } from '../../errors.ts';
import { execute } from '../../search/execute/index.ts';
import type { IndexReader } from '../../search/inverted.ts';
import type { Query, SpanQuery } from '../../search/query.ts';
import type { Workspace } from '../workspace.ts';
import { misplaced, outOfLine } from './positions.ts';
import { emptiedAt, type Finding, finalTokens, listTerms, listTokens, nameStage, type Traces } from './side.ts';
import { neverShared, partingOver } from './terms.ts';

export interface Evidence {
  readonly field: string;
  readonly reader: IndexReader;
  readonly traces: Traces;
  readonly workspace: Workspace;
}

/** Each term that is traced costs a pass over every stage. */
const MAX_TRACED_TERMS = 8;

function matches(query: Query, reader: IndexReader): boolean {
  const sort = [{ by: 'document', descending: false }] as const;
  return execute({ query, similarities: new Map(), sort, count: 0, countedFields: [] }, reader).total > 0;
}

/** The clauses of which any one, had it matched, would have brought a failing query further. */
function culprits(query: Query, reader: IndexReader): Query[] {
  const fails = (clause: Query) => !matches(clause, reader);
  const within = (clauses: readonly Query[]) => clauses.filter(fails).flatMap((clause) => culprits(clause, reader));
  if (query.kind === 'boost' || query.kind === 'constant') return culprits(query.query, reader);
  if (query.kind === 'best') return within(query.queries);
  if (query.kind === 'span') {
    const found = within(partsOf(query));
    return found.length === 0 ? [query] : query.span.kind === 'or' ? found : found.slice(0, 1);
  }
  if (query.kind !== 'bool') return [query];
  const required = [...query.must, ...query.filter].find(fails);
  if (required) return culprits(required, reader);
  return query.mustNot.every(fails) ? within(query.should) : [query];
}

function partsOf({ field, span: whole }: SpanQuery): Query[] {
  const spans = 'spans' in whole ? whole.spans.filter(({ kind }) => kind !== 'gap') : [];
  return spans.map((span) => (span.kind === 'term' ? { ...span, field } : { kind: 'span', field, span }));
}

/** The terms that a clause fails for want of. */
function lackedTerms(query: Query, { field, reader }: Evidence): readonly string[] {
  if (query.kind === 'term') return [query.term];
  if (query.kind === 'synonym') return query.terms;
  if (query.kind !== 'phrase' || query.field !== field) return [];
  const isLacked = (term: string) => reader.postings(field, term).documents.length === 0;
  return query.places.find(({ terms }) => terms.every(isLacked))?.terms ?? [];
}

function indexedAs({ index }: Traces): string {
  const tokens = finalTokens(index);
  return tokens.length === 0 ? 'the text gives no terms' : `the text is indexed as ${listTokens(tokens)}`;
}

async function lacking(wish: string, terms: readonly string[], { traces, workspace }: Evidence): Promise<Finding> {
  let finding: Finding | undefined;
  for (const term of terms.slice(0, MAX_TRACED_TERMS)) finding ??= await partingOver(term, traces, workspace);
  finding ??=
    terms.length === 1 ? neverShared(terms[0], traces) : { reason: 'The text has none of them at any stage.' };
  return { ...finding, reason: `The query wants ${wish}, but ${indexedAs(traces)}. ${finding.reason}` };
}

function withoutTerms({ search }: Traces): Finding {
  const place = emptiedAt(search);
  if (place === undefined)
    return { reason: 'The query leaves nothing to look for: it names an unmapped field, or its words give no tokens.' };
  const before = search.stages[place - 1]?.tokens;
  const deed = before ? `removed ${listTokens(before)}` : `left nothing of ${quote(search.values[0])}`;
  return {
    reason: `The query has no tokens, so it matches nothing: ${nameStage(search, place)} ${deed}.`,
    search: place,
  };
}

export async function whyNot(query: Query, evidence: Evidence): Promise<Finding> {
  const { field, reader, traces } = evidence;
  const isOwn = (clause: Query) => !('field' in clause) || [field, `${field}._index_phrase`].includes(clause.field);
  const all = culprits(query, reader);
  const clauses = all.some(isOwn) ? all.filter(isOwn) : all;
  const [first = { kind: 'none' }] = clauses;
  if ('field' in first && !isOwn(first))
    return { reason: `The query searches the field ${quote(first.field)}, and the text is in ${quote(field)}.` };
  // A phrase that has all its terms came nearest.
  const phrase = clauses.find((clause) => clause.kind === 'phrase' && lackedTerms(clause, evidence).length === 0);
  if (phrase?.kind === 'phrase') {
    return phrase.field === field
      ? misplaced(phrase, traces, (variant) => matches(variant, reader))
      : { reason: `The phrase is searched among the pairs of words in ${quote(phrase.field)}, which lack it.` };
  }
  if (clauses.some(({ kind }) => kind === 'span')) return outOfLine(traces);
  const terms = [...new Set(clauses.flatMap((clause) => lackedTerms(clause, evidence)))];
  if (terms.length > 0) return lacking(`${terms.length > 1 ? 'one of ' : ''}${listTerms(terms)}`, terms, evidence);
  switch (first.kind) {
    case 'prefix':
      return lacking(`a term that starts with ${quote(first.prefix)}`, [first.prefix], evidence);
    case 'wildcard':
      return { reason: `The query wants a term that fits ${quote(first.pattern)}, but ${indexedAs(traces)}.` };
    case 'bool':
      return { reason: `The query excludes ${listTerms(sharedTerms(first.mustNot, evidence)) || 'this text'}.` };
    case 'none':
      return withoutTerms(traces);
    default:
      return { reason: `The query's [${first.kind}] clause does not fit: ${indexedAs(traces)}.` };
  }
}

/** The terms by which matching clauses match. */
function sharedTerms(queries: readonly Query[], evidence: Evidence): string[] {
  const { reader } = evidence;
  const held = (field: string, terms: readonly string[]) =>
    terms.filter((term) => reader.postings(field, term).documents.length > 0);
  return queries
    .filter((query) => matches(query, reader))
    .flatMap((query) => {
      if (query.kind === 'term') return [query.term];
      if (query.kind === 'synonym') return held(query.field, query.terms);
      if (query.kind === 'phrase') return query.places.flatMap(({ terms }) => held(query.field, terms));
      if (query.kind === 'bool') return sharedTerms([...query.must, ...query.should], evidence);
      if (query.kind === 'boost' || query.kind === 'constant') return sharedTerms([query.query], evidence);
      if (query.kind === 'best') return sharedTerms(query.queries, evidence);
      return query.kind === 'span' ? sharedTerms(partsOf(query), evidence) : [];
    });
}

export function why(query: Query, evidence: Evidence): Finding {
  if (query.kind === 'prefix') return { reason: `The text has a term that starts with ${quote(query.prefix)}.` };
  const terms = listTerms(sharedTerms([query], evidence));
  if (!terms) return { reason: `The query matches: ${indexedAs(evidence.traces)}.` };
  const isPhrase = query.kind === 'phrase' || query.kind === 'span';
  return { reason: `Both sides give ${terms}${isPhrase ? ', at positions that fit the phrase' : ''}.` };
}
