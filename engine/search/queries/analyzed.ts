import { isBadInput, quote } from '../../errors.ts';
import type { Token } from '../../pipeline/token.ts';
import type { Field } from '../../settings/mappings/fields.ts';
import { termKind } from '../field-values.ts';
import { bool, type PhraseQuery, type Query } from '../query.ts';
import type { Schema } from '../schema.ts';
import { termQuery } from './exact.ts';
import { checkSearchable, ID_FIELD, unsearchable } from './fields.ts';
import { checkClauseCount } from './limits.ts';
import { graphPhraseQuery, graphWordsQuery, type Leaves, type Operator, phraseQuery, wordsQuery } from './shapes.ts';
import { edgesOf } from './token-graph.ts';

export interface AnalyzedOptions {
  readonly type: 'boolean' | 'phrase';
  readonly operator?: Operator;
  readonly slop?: number;
  readonly analyzer?: string;
  /** A value that does not suit the field matches nothing, where it would be refused. */
  readonly lenient?: boolean;
  /** Whether a synonym of several words is searched as a phrase, as it is by default. */
  readonly synonymPhrases?: boolean;
}

/** The query for a text in one field, or nothing if analysis leaves no token. */
export async function analyzedQuery(
  field: Field,
  text: string,
  options: AnalyzedOptions,
  schema: Schema,
): Promise<Query | undefined> {
  const { type, operator = 'or', slop = 0, analyzer: named, lenient = false, synonymPhrases = true } = options;
  const isText = field !== ID_FIELD && termKind(field) === 'text';
  const forgive = (error: unknown): Query => {
    if (lenient && isBadInput(error)) return { kind: 'none' };
    throw error;
  };
  const exact = (value: string): Promise<Query> => termQuery(field, value, schema).catch(forgive);
  if (!isText && named === undefined) return exact(text);

  const analyzer = await schema.searchAnalyzer(field, { named, quoted: type === 'phrase' });
  const { tokens } = await schema.analyze(analyzer, text);
  if (tokens.length === 0) return undefined;
  try {
    checkSearchable(field);
  } catch (error) {
    return forgive(error);
  }

  const hasPositions = isText && !['docs', 'freqs'].includes(String(field.parameters.index_options));
  const positional = (query: Query): Query =>
    hasPositions
      ? query
      : forgive(unsearchable(`field:${quote(field.path)} was indexed without position data; cannot run PhraseQuery`));
  const values = isText ? undefined : await queriesByTerm(tokens, exact);
  const leaves: Leaves = {
    field: field.path,
    term: (term) => values?.get(term)?.() ?? { kind: 'term', field: field.path, term },
    phrase: (places, slop) => positional(fieldPhrase(field, places, slop)),
  };

  const isGraph =
    tokens.length > 1 &&
    tokens.some(({ positionLength }) => positionLength > 1) &&
    !analyzer.filters.some(({ disablesGraph }) => disablesGraph);
  if (!isGraph) return type === 'phrase' ? phraseQuery(tokens, slop, leaves) : wordsQuery(tokens, operator, leaves);
  if (type === 'phrase') return positional(graphPhraseQuery(edgesOf(tokens), slop, leaves));
  return graphWordsQuery(edgesOf(tokens), operator, synonymPhrases && hasPositions, leaves);
}

/** A term that does not suit the field is refused only if it is asked for, which a stacked one is not. */
async function queriesByTerm(
  tokens: readonly Token[],
  exact: (value: string) => Promise<Query>,
): Promise<Map<string, () => Query>> {
  checkClauseCount(tokens.length);
  const queries = new Map<string, () => Query>();
  for (const { term } of tokens) {
    const [result] = await Promise.allSettled([exact(term)]);
    queries.set(term, () => {
      if (result.status === 'rejected') throw result.reason;
      return result.value;
    });
  }
  return queries;
}

/** With `index_phrases`, a phrase without slop or gaps is searched among the indexed pairs of words. */
function fieldPhrase({ path, parameters }: Field, places: PhraseQuery['places'], slop: number): Query {
  const hasPairs = parameters.index_phrases === true && !path.endsWith('._index_phrase');
  const isTight = slop === 0 && places.length > 1 && places.every(({ position }, index) => position === index);
  if (!hasPairs || !isTight) return phraseOf(path, places, slop);
  const pairs = places.slice(1).map(({ terms }, position) => {
    const firsts = places[position].terms;
    checkClauseCount(firsts.length * terms.length);
    return { position, terms: firsts.flatMap((first) => terms.map((second) => `${first} ${second}`)) };
  });
  return phraseOf(`${path}._index_phrase`, pairs, slop);
}

function phraseOf(field: string, places: PhraseQuery['places'], slop: number): Query {
  const shifted = places.map(({ position, terms }) => ({ position: position - places[0].position, terms }));
  if (places.length > 1) return { kind: 'phrase', field, places: shifted, slop };
  // A lone stack scores as separate terms, not as synonyms. The wrapper keeps `minimum_should_match` off them.
  return bool({ must: [bool({ should: places[0].terms.map((term) => ({ kind: 'term', field, term })) })] });
}
