import { defineFilter } from '../../component/define.ts';
import { type Attribute, KEYWORD } from '../../pipeline/attributes.ts';
import type { Run } from '../../pipeline/stage.ts';
import { copyToken, type Token, type TokenStream } from '../../pipeline/token.ts';
import { lowerCase } from '../../text/strings.ts';
import { NO_VALUE, valueOfKey } from '../../text/word-graph.ts';
import { DICTIONARY, DICTIONARY_CHUNK, lemmaOf, type UkrainianMorphology } from './dictionary.ts';
import { PACK } from './pack.generated.ts';

/** The reference fails to print any tags but null. */
const TAGS: Attribute = ({ morphology }) => ({
  tags: morphology?.kind === 'ukrainian' ? (morphology as UkrainianMorphology).tags.split('|') : null,
});

/** This filter is ours: the reference has it only inside its analyzer. */
export const ukrainianLemma = defineFilter({
  name: 'ukrainian_lemma',
  summary: 'Replaces each Ukrainian word by its dictionary forms, all at one position.',
  options: {},
  attributes: [KEYWORD, TAGS],
  create: () => lemmatize,
});

function lemmatize(stream: TokenStream, { packs, budget }: Run): TokenStream {
  const dictionary = packs.chunk(PACK, DICTIONARY_CHUNK, DICTIONARY);
  const { graph, morphologies } = dictionary;
  const { firstReading, tagNumbers } = dictionary.readings;
  const output: Token[] = [];
  for (const token of stream.tokens) {
    output.push(token);
    if (token.keyword) continue;
    let form = token.term;
    let value = valueOfKey(graph, form);
    if (value === NO_VALUE) {
      form = lowerCase(form);
      if (form === token.term) continue;
      value = valueOfKey(graph, form);
    }
    for (let first = firstReading[value], reading = first; reading < firstReading[value + 1]; reading++) {
      const lemma = reading === first ? token : copyToken(token, form, 0);
      lemma.term = lemmaOf(dictionary, reading, form);
      lemma.morphology = morphologies[tagNumbers[reading]];
      if (lemma !== token) budget.holdTokens(output.push(lemma));
    }
  }
  stream.tokens = output;
  return stream;
}
