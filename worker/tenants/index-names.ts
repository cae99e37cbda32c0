import { AnalysisError, didYouMean, invalid, quote } from '../../engine/errors.ts';
import { matchesWildcard } from '../../engine/text/wildcard.ts';
import type { Directory, IndexEntry } from './tenant-api.ts';

export function indexReplaced(name: string): AnalysisError {
  return invalid(`index ${quote(name)} was replaced during the request`);
}

export function noSuchIndex(name: string, known: Iterable<string> = []): AnalysisError {
  return new AnalysisError('index_not_found_exception', `no such index ${quote(name)}${didYouMean(name, known)}`, 404);
}

/** The indices that an expression names: names, aliases and wildcards between commas, `-` to leave out, or `_all`. */
export function findIndices({ indices }: Directory, expression: string, ignoreUnavailable = false): IndexEntry[] {
  const found = new Set<IndexEntry>();
  for (const term of expression.split(',')) {
    const excludes = term.startsWith('-');
    const pattern = term === '_all' ? '*' : term.slice(excludes ? 1 : 0);
    const matches = [...indices.values()].filter(({ name, aliases }) =>
      [name, ...aliases].some((candidate) => matchesWildcard(pattern, candidate)),
    );
    if (matches.length === 0 && !pattern.includes('*') && !ignoreUnavailable) throw noSuchIndex(term, indices.keys());
    for (const entry of matches) {
      if (excludes) found.delete(entry);
      else found.add(entry);
    }
  }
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
