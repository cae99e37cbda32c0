import { invalid, isBadInput, quote } from '../../../errors.ts';
import type { Field } from '../../../settings/mappings/fields.ts';
import { termKind } from '../../field-values.ts';
import { boosted, type Query } from '../../query.ts';
import type { Schema } from '../../schema.ts';
import { analyzedQuery } from '../analyzed.ts';
import { existsQuery, prefixQuery, rangeQuery, type ValueBound } from '../exact.ts';
import { type BoostedField, checkSearchable, fieldNamed, resolveFields, unsearchable } from '../fields.ts';
import { QuerySize } from '../limits.ts';
import type { Meaning } from './clauses.ts';
import { type Normalize, normalizePattern, normalizerOf } from './normalize.ts';
import type { Bound, Leaf } from './parse.ts';

export interface LeafOptions {
  readonly operator: Meaning['operator'];
  /** Searched where neither the text nor `default_field` names a field. */
  readonly fields: readonly BoostedField[];
  readonly analyzer?: string;
  readonly quoteAnalyzer?: string;
  readonly phraseSlop: number;
  readonly wordsArePhrases: boolean;
  readonly tieBreaker: number;
  readonly lenient: boolean;
}

/** Gives each term, phrase and range of one query its meaning in an index. */
export class Leaves implements Meaning {
  readonly operator: Meaning['operator'];
  readonly #options: LeafOptions;
  readonly #schema: Schema;
  readonly #size = new QuerySize();

  constructor(options: LeafOptions, schema: Schema) {
    this.operator = options.operator;
    this.#options = options;
    this.#schema = schema;
  }

  async leaf(written: Leaf, name: string | undefined): Promise<Query | undefined> {
    const schema = this.#schema;
    if (name === '_exists_' && (written.kind === 'words' || written.kind === 'phrase')) {
      return this.#counted(existsQuery(written.text, schema));
    }
    if (name !== undefined && written.kind === 'wildcard' && written.text === '*') {
      return this.#counted(name === '*' ? { kind: 'all' } : existsQuery(name, schema));
    }
    const leaf = name === undefined ? written : (comparisonOf(written) ?? written);
    const fields = this.#fieldsOf(name);
    if (fields.length === 0) return this.#counted({ kind: 'none' });
    const queries: Query[] = [];
    for (const { field, boost } of fields) {
      const query = await this.#inField(leaf, field);
      if (query) queries.push(boosted(this.#counted(query), boost));
    }
    return queries.length > 1 ? { kind: 'best', queries, tieBreaker: this.#options.tieBreaker } : queries[0];
  }

  #counted(query: Query): Query {
    this.#size.add(query);
    return query;
  }

  #fieldsOf(name: string | undefined): readonly BoostedField[] {
    if (name === undefined) return this.#options.fields;
    // Only the `fields` list reads a caret as a boost.
    if (name.includes('*') && !name.includes('^')) return resolveFields([name], this.#schema);
    const field = fieldNamed(name, this.#schema);
    return field ? [{ field, boost: 1 }] : [];
  }

  async #inField(leaf: Leaf, field: Field): Promise<Query | undefined> {
    const { operator, analyzer, quoteAnalyzer = analyzer, phraseSlop, wordsArePhrases, lenient } = this.#options;
    if (leaf.kind === 'words') {
      const type = wordsArePhrases ? 'phrase' : 'boolean';
      return analyzedQuery(field, leaf.text, { type, operator, slop: phraseSlop, analyzer, lenient }, this.#schema);
    }
    if (leaf.kind === 'phrase') {
      const { text, slop = phraseSlop } = leaf;
      if (slop < 0) throw invalid(`the slop of the phrase ${quote(text)} must be at least 0, not ${slop}`);
      return analyzedQuery(field, text, { type: 'phrase', slop, analyzer: quoteAnalyzer, lenient }, this.#schema);
    }
    try {
      if (leaf.kind === 'range') {
        return await rangeQuery(
          field,
          { from: await this.#bound(leaf.from, field), to: await this.#bound(leaf.to, field) },
          this.#schema,
        );
      }
      if (leaf.kind === 'wildcard') return await this.#wildcard(leaf.text, field);
      const prefix =
        termKind(field) === 'text' ? await (await this.#normalizer(field, analyzer))(leaf.text) : leaf.text;
      return await prefixQuery(field, prefix, this.#schema);
    } catch (error) {
      if (lenient && isBadInput(error)) return { kind: 'none' };
      throw error;
    }
  }

  async #normalizer(field: Field, named: string | undefined): Promise<Normalize> {
    return normalizerOf(await this.#schema.searchAnalyzer(field, { named }), this.#schema);
  }

  async #bound(bound: Bound | undefined, field: Field): Promise<ValueBound | undefined> {
    if (!bound || bound.text === '*') return undefined;
    const { analyzer } = this.#options;
    const { text, inclusive } = bound;
    if (analyzer === undefined && termKind(field) !== 'text') return { value: text, inclusive };
    const normalize = await this.#normalizer(field, analyzer);
    return { value: await normalize(text), inclusive };
  }

  async #wildcard(pattern: string, field: Field): Promise<Query> {
    if (pattern === '*') return existsQuery(field.path, this.#schema);
    checkSearchable(field);
    const { path, type } = field;
    const kind = termKind(field);
    if ((kind !== 'text' && kind !== 'keyword') || type === 'icu_collation_keyword') {
      throw unsearchable(`wildcards need a keyword or text field, and ${quote(path)} is of type ${quote(type)}`);
    }
    const normalize = await this.#normalizer(field, kind === 'text' ? this.#options.analyzer : undefined);
    return { kind: 'wildcard', field: path, pattern: await normalizePattern(pattern, normalize) };
  }
}

/** Reads `>=10` and its like as a range. A quirk: escaping the sign does not prevent it. */
function comparisonOf(leaf: Leaf): Leaf | undefined {
  const match = leaf.kind === 'words' ? /^([<>])(=?)(.+)$/s.exec(leaf.text) : null;
  if (!match) return undefined;
  const bound = { text: match[3], inclusive: match[2] === '=' };
  return match[1] === '>' ? { kind: 'range', from: bound } : { kind: 'range', to: bound };
}
