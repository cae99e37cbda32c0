import { CHAR_FILTERS, FILTERS } from '../../../catalog.ts';
import { invalid, quote } from '../../../errors.ts';
import type { Analyzer } from '../../../pipeline/stage.ts';
import { createStream, createToken } from '../../../pipeline/token.ts';
import type { Schema } from '../../schema.ts';

export type Normalize = (text: string) => Promise<string>;

/** Runs a text, uncut, through those stages of an analyzer that a normalizer could have. */
export function normalizerOf(analyzer: Analyzer, schema: Schema): Normalize {
  const typeOf = (kind: string, name: string): string => {
    const defined = analyzer.custom ? schema.settings.get(`index.analysis.${kind}.${name}.type`) : undefined;
    return typeof defined === 'string' ? defined : name.replace(/^__anonymous__/, '');
  };
  const normalizer: Analyzer = {
    ...analyzer,
    charFilters: analyzer.charFilters.filter(({ name }) => CHAR_FILTERS.get(typeOf('char_filter', name))?.normalizer),
    tokenizer: {
      name: 'keyword',
      attributes: [],
      apply: (text) => createStream([createToken(text, 0, text.length)], text.length),
    },
    filters: analyzer.filters.filter(({ name }) => FILTERS.get(typeOf('filter', name))?.normalizer),
  };
  return async (text) => {
    const { tokens } = await schema.analyze(normalizer, text);
    if (tokens.length === 1) return tokens[0].term;
    throw invalid(
      `the analyzer ${quote(analyzer.name)} must normalize ${quote(text)} to one token, not ${tokens.length}`,
    );
  };
}

/** Normalizes what lies between a pattern's wildcards and escapes. */
export async function normalizePattern(pattern: string, normalize: Normalize): Promise<string> {
  const pieces = pattern.split(/(\\.|[?*]+)/u);
  for (let i = 0; i < pieces.length; i += 2) {
    const isEmptyEdge = pieces[i] === '' && (i === 0 || i === pieces.length - 1);
    if (!isEmptyEdge) pieces[i] = await normalize(pieces[i]);
  }
  return pieces.join('');
}
