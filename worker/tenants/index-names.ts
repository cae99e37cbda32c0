import { AnalysisError, didYouMean, invalid, quote } from '../../engine/errors.ts';
import { matchesWildcard } from '../../engine/text/wildcard.ts';
import type { Directory, IndexEntry } from './tenant-api.ts';

export function indexReplaced(name: string): AnalysisError {
  return invalid(`index ${quote(name)} was replaced during the request`);
}

export function noSuchIndex(name: string, known: Iterable<string> = []): AnalysisError {
  return new AnalysisError('index_not_found_exception', `no such index ${quote(name)}${didYouMean(name, known)}`, 404);
}

export interface IndexSelection {
  /** Passes over a name that no index has. */
  readonly ignoreUnavailable?: boolean;
  /** Refuses a wildcard, or a whole expression, that finds nothing. */
  readonly requireMatch?: boolean;
  /** The indices that a wildcard may stand for; all by default. */
  readonly expandsTo?: (entry: IndexEntry) => boolean;
}

/** The indices that an expression names: names, aliases and wildcards between commas, `-` to leave out, or `_all`. */
export function findIndices(
  { indices }: Directory,
  expression: string,
  { ignoreUnavailable, requireMatch, expandsTo = () => true }: IndexSelection = {},
): IndexEntry[] {
  const found = new Set<IndexEntry>();
  for (const term of expression.split(',')) {
    const excludes = term.startsWith('-');
    const pattern = term === '_all' ? '*' : term.slice(excludes ? 1 : 0);
    const isWildcard = pattern.includes('*');
    const matches = [...indices.values()]
      .filter((entry) => !isWildcard || expandsTo(entry))
      .filter(({ name, aliases }) => [name, ...aliases].some((candidate) => matchesWildcard(pattern, candidate)));
    if (matches.length === 0 && (isWildcard ? requireMatch : !ignoreUnavailable))
      throw noSuchIndex(term, indices.keys());
    for (const entry of matches) {
      if (excludes) found.delete(entry);
      else found.add(entry);
    }
  }
  if (found.size === 0 && requireMatch) throw noSuchIndex(expression);
  return [...found];
}

/** The one open index that a name or an alias stands for. */
export function findOpenIndex(directory: Directory, name: string): IndexEntry {
  let entry = directory.indices.get(name);
  if (!entry) {
    const matches = findIndices(directory, name);
    if (matches.length === 0) throw noSuchIndex(name);
    if (matches.length > 1) throw invalid(`${quote(name)} stands for ${matches.length} indices; name one of them`);
    [entry] = matches;
  }
  if (entry.closed) {
    throw new AnalysisError('index_closed_exception', `index ${quote(entry.name)} is closed; POST its _open first`);
  }
  return entry;
}
