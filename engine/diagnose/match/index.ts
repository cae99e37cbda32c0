// Whether a query finds a text, and why. The verdict is that of a real search over the one document.
import { type AnalysisError, didYouMean, invalid, isBadInput, quote } from '../../errors.ts';
import type { JsonObject } from '../../json.ts';
import type { Analyzer } from '../../pipeline/stage.ts';
import { newMappings } from '../../search/documents/index.ts';
import { termKind } from '../../search/field-values.ts';
import { MemoryDocuments } from '../../search/memory-documents.ts';
import { buildQuery } from '../../search/queries/index.ts';
import { search } from '../../search/request/index.ts';
import { parseIndexDefinition, updateMappings } from '../../settings/index-definition.ts';
import { maxTokenCount } from '../../settings/index-settings.ts';
import type { Field } from '../../settings/mappings/fields.ts';
import { Workspace } from '../workspace.ts';
import { type Question, readQuestion } from './question.ts';
import { why, whyNot } from './reason.ts';
import { type Finding, nameStage, type Side, stagesOf, type Trace, type Traces } from './side.ts';

export type { QueryType } from './question.ts';
export type { Side, SideStage } from './side.ts';

export type MatchResponse = { matches: boolean; reason: string; score?: number; index: Side; search: Side };

export async function match(body: JsonObject, outer: Workspace): Promise<MatchResponse> {
  const [given, rest] = await outer.with(body);
  const question = readQuestion(rest);
  const { workspace, note } = await withField(question, given);
  const schema = await workspace.schema();
  const field = schema.fields.get(question.field);
  if (!field) throw invalid(`the field ${quote(question.field)} is not mapped, and indexing would not add it`);
  const query = await buildQuery(question.clause, schema);
  const traces = await traceSides(question, field, workspace);
  const answer = (finding: Finding, score?: number): MatchResponse => ({
    matches: score !== undefined,
    reason: [finding.reason, ...note].join(' '),
    ...(score !== undefined && { score }),
    index: sideOf(traces.index, finding.index),
    search: sideOf(traces.search, finding.search),
  });

  const documents = new MemoryDocuments();
  try {
    await documents.add('1', { [field.sourcePath]: question.values }, schema);
  } catch (error) {
    if (!isBadInput(error)) throw error;
    return answer(notIndexed(error, traces.index));
  }
  const target = documents.target('match', await workspace.schema());
  const { hits } = await search({ query: question.clause, _source: false }, new Map(), [target]);
  const [hit] = (hits as { hits: { _score: number }[] }).hits;

  const evidence = { field: field.path, reader: documents.reader, traces, workspace };
  if (termKind(field) === 'value') {
    const reason = `As values of the type [${field.type}], the text ${hit ? 'fits' : 'does not fit'} ${quote(question.query)}.`;
    return answer({ reason }, hit?._score);
  }
  if (hit) return answer(why(query, evidence), hit._score);
  const finding = ignored(question, field) ?? (await whyNot(query, evidence));
  return answer({ ...finding, reason: [finding.reason, ...remarks(question, field)].join(' ') });
}

/** The workspace in which the question's field is mapped, as indexing the text would leave it. */
async function withField(question: Question, given: Workspace): Promise<{ workspace: Workspace; note: string[] }> {
  const { field, mapping, values } = question;
  if (mapping) {
    const [workspace] = await given.with({ mappings: { properties: { [field]: mapping } } });
    return { workspace, note: [] };
  }
  const schema = await given.schema();
  const added = schema.fields.has(field) ? undefined : newMappings({ [field]: values }, schema);
  if (!added) return { workspace: given, note: [] };
  const definition = updateMappings(given.definition ?? parseIndexDefinition({}), added);
  const hint = didYouMean(field, schema.fields.keys()) || '.';
  return {
    workspace: new Workspace(given.resources, given.warn, definition),
    note: [`The field ${quote(field)} is not mapped, so it was mapped dynamically${hint}`],
  };
}

const isExact = ({ type }: Question): boolean => type === 'term' || type === 'prefix';

async function traceSides(question: Question, field: Field, workspace: Workspace): Promise<Traces> {
  const schema = await workspace.schema();
  const trace = async (role: Trace['role'], analyzer: Analyzer, values: readonly string[]): Promise<Trace> => {
    const stages = await stagesOf(analyzer, values, maxTokenCount(schema.settings), workspace.resources);
    return { role, values, analyzer: analyzer.name, stages };
  };
  const verbatim = () => workspace.analyzer({ by: 'analyzer', name: 'keyword' });
  const isAnalyzed = field.analysis.kind !== 'none';
  const isVerbatim = !isAnalyzed || (isExact(question) && termKind(field) === 'text');
  const quoted =
    question.type === 'match_phrase' || (question.type === 'query_string' && /^"[^"]*"/.test(question.query));
  const searching = await (isVerbatim ? verbatim() : schema.searchAnalyzer(field, { quoted }));
  return {
    index: await trace('index', await (isAnalyzed ? schema.indexAnalyzer(field) : verbatim()), question.values),
    search: await trace('search', searching, [question.query]),
  };
}

function sideOf({ analyzer, stages }: Trace, place: number | undefined): Side {
  return { analyzer, stages, ...(place !== undefined && { parts_at: place }) };
}

function notIndexed({ message }: AnalysisError, index: Trace): Finding {
  const reason = `The text cannot be indexed, so nothing finds it: ${message}.`;
  const place = index.stages.findIndex(({ tokens }) =>
    tokens?.some(({ start_offset }, i) => i > 0 && start_offset < tokens[i - 1].start_offset),
  );
  if (place < 0) return { reason };
  return { reason: `${reason} Offsets first go backwards in ${nameStage(index, place)}.`, index: place };
}

function ignored({ values }: Question, { parameters: { ignore_above: limit } }: Field): Finding | undefined {
  if (typeof limit !== 'number' || values.some(({ length }) => length <= limit)) return undefined;
  return { reason: `The text is longer than the field's [ignore_above] of ${limit}, so it is not indexed.` };
}

function remarks(question: Question, field: Field): string[] {
  if (termKind(field) === 'keyword') return [`${quote(field.path)} is a keyword field: its whole value is one term.`];
  return isExact(question) ? [`A [${question.type}] query is not analyzed, as a [match] query is.`] : [];
}
