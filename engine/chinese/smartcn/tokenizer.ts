import { defineTokenizer } from '../../component/define.ts';
import { lazy } from '../../lazy.ts';
import { shardsFor } from '../../packs/shards.ts';
import type { Run } from '../../pipeline/stage.ts';
import { createStream, createToken, type Token, type TokenStream } from '../../pipeline/token.ts';
import { sentenceEnds } from '../../text/jdk-breaks/sentences.ts';
import { windowsOf } from '../../text/jdk-breaks/windows.ts';
import { lowerCase, mapCodePoints } from '../../text/strings.ts';
import { Atoms, Kind } from './atoms.ts';
import { Placeholder, SHARD } from './model.ts';
import { PACK } from './pack.generated.ts';
import { PathFinder } from './path.ts';

const PLACEHOLDERS = String.fromCharCode(...Object.values(Placeholder));
const FULL_WIDTH_SHIFT = 0xfee0;

const workspace = lazy(() => ({ atoms: new Atoms(), finder: new PathFinder() }));

export const smartcnTokenizer = defineTokenizer({
  name: 'smartcn_tokenizer',
  summary: 'Splits Simplified Chinese into its likeliest words, and turns each punctuation mark into a comma.',
  options: {},
  create: () => tokenize,
});

function tokenize(text: string, { packs, budget }: Run): TokenStream {
  const model = shardsFor(packs, PACK, PLACEHOLDERS + text, SHARD);
  const { atoms, finder } = workspace();
  const tokens: Token[] = [];
  for (const { start: offset, end, readTo } of windowsOf(text)) {
    const window = text.slice(offset, end);
    let sentenceStart = 0;
    for (const sentenceEnd of sentenceEnds(window, budget)) {
      atoms.read(window, sentenceStart, sentenceEnd);
      finder.find(atoms, model, budget);
      for (let first = 1; first < atoms.count - 1; first = finder.wordEnds[first]) {
        const last = finder.wordEnds[first] - 1;
        const term = termOf(window, atoms, first, last);
        const token = createToken(term, offset + atoms.starts[first], offset + atoms.ends[last]);
        token.stopOffset = readTo;
        tokens.push(token);
      }
      budget.holdTokens(tokens.length);
      sentenceStart = sentenceEnd;
    }
  }
  return createStream(tokens, text.length);
}

function termOf(window: string, { kinds, units, starts, ends }: Atoms, first: number, last: number): string {
  const kind = kinds[first];
  if (kind === Kind.delimiter) return ',';
  const written = window.slice(starts[first], ends[last]);
  if (kind === Kind.letter || kind === Kind.digit) return lowerCase(mapCodePoints(written, toHalfWidth));
  const hasSpaces = kind === Kind.hanzi && written.length > last - first + 1;
  return hasSpaces ? String.fromCharCode(...units.subarray(first, last + 1)) : written;
}

/** For letters and digits, which are either ASCII or its full-width forms. */
function toHalfWidth(unit: number): number {
  return unit > FULL_WIDTH_SHIFT ? unit - FULL_WIDTH_SHIFT : unit;
}
