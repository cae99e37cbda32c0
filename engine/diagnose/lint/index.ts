import { type AnalysisError, failedValidation, isOverLimit, unreadable } from '../../errors.ts';
import { checkKeys, isJsonArray, type Json, type JsonObject } from '../../json.ts';
import type { Workspace } from '../workspace.ts';
import { ChainChecker } from './chains.ts';
import { checkOffsets } from './offsets.ts';
import { type Problem, Problems } from './problems.ts';
import { readSubject, type Subject } from './subject.ts';
import { checkFields, checkIndexTime, checkUnused } from './usage.ts';

export type { Problem, ProblemCode, Severity } from './problems.ts';
export type LintResponse = { readonly problems: readonly Problem[] };

/** Every problem in an index's analysis, gravest first. Only a malformed request is refused. */
export async function lint(body: JsonObject, workspace: Workspace): Promise<LintResponse> {
  checkKeys(body, ['settings', 'mappings', 'files', 'text']);
  const texts = readTexts(body.text);
  if (!workspace.definition && body.settings === undefined && body.mappings === undefined) {
    throw failedValidation('give [settings], or use /{index}/_analyze/lint');
  }
  const problems = new Problems(workspace.resources.budget);
  const subject = await readSubject(body, workspace, problems);
  try {
    await runChecks(subject, texts);
  } catch (error) {
    if (!isOverLimit(error)) throw error;
    problems.add('over_limit', 'settings', `not everything was checked, since ${(error as AnalysisError).message}`);
  }
  return { problems: problems.list() };
}

async function runChecks(subject: Subject, texts: readonly string[]): Promise<void> {
  checkUnused(subject);
  const indexing = await checkFields(subject);
  const hasFields = subject.mappings.properties !== undefined;
  for (const [name, chain] of await new ChainChecker(subject).check()) {
    const user = indexing.get(name);
    if (user !== undefined) checkIndexTime(name, chain, user, subject);
    const servesQueries =
      hasFields || name.startsWith('default_search') || chain.filters.some(({ searchOnly }) => searchOnly);
    await checkOffsets(name, chain, texts, user !== undefined || !servesQueries, subject);
  }
}

function readTexts(text: Json | undefined): readonly string[] {
  const texts = isJsonArray(text) ? text : text === undefined ? [] : [text];
  if (texts.every((item) => typeof item === 'string')) return texts;
  throw unreadable('[text] must be a string or a list of strings');
}
