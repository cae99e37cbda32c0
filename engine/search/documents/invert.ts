import { invalid, quote } from '../../errors.ts';
import type { JsonObject } from '../../json.ts';
import { isVerbatim, termKind } from '../field-values.ts';
import type { InvertedDocument, InvertedField } from '../inverted.ts';
import { encodeNorm } from '../norms.ts';
import type { Schema } from '../schema.ts';
import { compareTerms } from '../term-order.ts';
import { type FieldTokens, fieldValues, isIndexed, tokensOf } from './field-tokens.ts';

/** What indexing makes of a document. Fields that the mappings lack are passed over: see `newMappings`. */
export async function invertDocument(source: JsonObject, schema: Schema): Promise<InvertedDocument> {
  const document = new Map<string, InvertedField>();
  for (const tokens of await tokensOf(fieldValues(source, schema), schema))
    document.set(tokens.field.path, invertField(tokens));
  return document;
}

function invertField({ field, tokens, positions }: FieldTokens): InvertedField {
  const { index_options, norms, fielddata, doc_values } = field.parameters;
  const kind = termKind(field);
  const isProse = kind === 'text' && field.type !== 'match_only_text';
  const detail = index_options ?? (isProse ? 'positions' : 'docs');
  // Phrases on `match_only_text` are checked against the source, for which positions stand in.
  const keepsPositions = detail === 'positions' || detail === 'offsets' || field.type === 'match_only_text';
  const terms = new Map<string, { frequency: number; positions: number[] }>();
  let length = 0;
  for (let i = 0; i < tokens.length; i++) {
    const { term, termFrequency, positionIncrement } = tokens[i];
    if (termFrequency !== 1 && detail !== 'freqs') {
      throw invalid(`the field ${quote(field.path)} has custom term frequencies, which need [index_options: freqs]`);
    }
    length += termFrequency - (positionIncrement === 0 ? 1 : 0);
    const known = terms.get(term);
    if (!known) terms.set(term, { frequency: termFrequency, positions: keepsPositions ? [positions[i]] : [] });
    else {
      if (detail !== 'docs') known.frequency += termFrequency;
      if (keepsPositions) known.positions.push(positions[i]);
    }
  }
  const hasValues = kind === 'text' ? fielddata === true : doc_values !== false;
  return {
    // Doc values answer queries too, but the terms of a collation that is not indexed are only for sorting.
    terms: isIndexed(field) || (hasValues && (isVerbatim(field) || field.type === 'keyword')) ? terms : new Map(),
    norm: (norms ?? isProse) ? encodeNorm(detail === 'docs' ? terms.size : length) : 1,
    values: hasValues ? [...terms.keys()].sort(compareTerms) : [],
  };
}
