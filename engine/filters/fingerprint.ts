import { character } from '../component/character-option.ts';
import { defineFilter } from '../component/define.ts';
import { integer } from '../component/options.ts';
import { createStream, createToken, type Token } from '../pipeline/token.ts';

/** A quirk: the reference ends the stream with the increment of its token, whether it gave one or not. */
const TRAILING_GAP = 1;

export const fingerprint = defineFilter({
  name: 'fingerprint',
  summary: 'Joins the distinct terms of a value, sorted, into one token.',
  options: { separator: character(' '), max_output_size: integer(255) },
  synonymRules: 'refuse',
  create:
    ({ separator, max_output_size }) =>
    ({ tokens, finalOffset }) => {
      const terms = distinctTerms(tokens, max_output_size).sort();
      if (terms.length === 0) return createStream([], finalOffset, TRAILING_GAP);
      // A quirk: no separator follows the empty term, though one was counted for it.
      if (terms[0] === '') terms.shift();
      const token = createToken(terms.join(separator), 0, finalOffset, 'fingerprint');
      token.stopGap = TRAILING_GAP;
      return createStream([token], finalOffset, TRAILING_GAP);
    },
});

/** The distinct terms, or none if they would be longer than `maxLength` with separators between them. */
function distinctTerms(tokens: readonly Token[], maxLength: number): string[] {
  const terms = new Set<string>();
  let length = -1;
  for (const { term } of tokens) {
    if (terms.has(term)) continue;
    length += 1 + term.length;
    if (length > maxLength) return [];
    terms.add(term);
  }
  return [...terms];
}
