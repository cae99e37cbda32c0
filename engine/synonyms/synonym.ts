import { defineFilter } from '../component/define.ts';
import type { Filter } from '../pipeline/stage.ts';
import type { Token } from '../pipeline/token.ts';
import { type Match, Matcher } from './matcher.ts';
import { SYNONYM_FILTER } from './options.ts';
import type { SynonymTable } from './table.ts';

export const synonym = defineFilter({
  name: 'synonym',
  summary: 'Adds or substitutes synonyms, laying the words of a longer one over the tokens that follow.',
  ...SYNONYM_FILTER,
  synonymRules: 'skip',
  create: ({ table }) => overlaySynonyms(table),
});

/** The synonyms' words that wait to be emitted, by the index of the input token that they lie over. */
type Overlay = Map<number, Token[]>;

function overlaySynonyms(table: SynonymTable): Filter {
  return (stream, { budget }) => {
    const { tokens } = stream;
    const matcher = new Matcher(table, stream, budget);
    const overlay: Overlay = new Map();
    for (let index = 0; index < tokens.length; ) {
      const match = matcher.matchAt(index);
      if (match) layOver(overlay, match, tokens, index, matcher);
      const kept = match?.keepsOriginal ?? true;
      for (const end = index + (match?.length ?? 1); index < end; index++) {
        if (kept) matcher.emit(tokens[index]);
        if (overlay.size > 0) emitStack(overlay, index, kept, matcher);
      }
    }
    matcher.readTo(tokens.length);
    for (let index = tokens.length; overlay.size > 0; index++) emitStack(overlay, index, false, matcher);
    stream.tokens = matcher.output;
    return stream;
  };
}

/** A lone word spans the whole match. Each word of a phrase takes the offsets of the token under it, or of the last. */
function layOver(overlay: Overlay, match: Match, tokens: readonly Token[], start: number, matcher: Matcher): void {
  for (const words of match.phrases) {
    const isLone = words.length === 1;
    for (let i = 0; i < words.length; i++) {
      const under = tokens[Math.min(start + i, tokens.length - 1)];
      const token = matcher.createSynonym(words[i], under, isLone ? tokens[start + match.length - 1] : under);
      if (isLone && match.keepsOriginal) token.positionLength = match.length;
      const stack = overlay.get(start + i);
      if (stack) stack.push(token);
      else overlay.set(start + i, [token]);
    }
  }
}

/** A quirk: words that replace a token move on by one position, whatever its own increment was. */
function emitStack(overlay: Overlay, index: number, onOriginal: boolean, matcher: Matcher): void {
  let increment = onOriginal ? 0 : 1;
  for (const token of overlay.get(index) ?? []) {
    token.positionIncrement = increment;
    increment = 0;
    matcher.emit(token);
  }
  overlay.delete(index);
}
