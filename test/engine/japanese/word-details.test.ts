import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeDetails, KnownMorphology } from '../../../engine/japanese/word-details.ts';
import { buildLexicon } from '../../../engine/text/lattice/lexicon.ts';
import { fuzzRuns } from '../../support/fuzz.ts';

const USUAL = ['動詞-自立', '一段', '連用形'];
const meta = { shardStarts: [0], kinds: [{ grammar: USUAL, id: 0, cost: 0 }], kindNumbers: [0] };
const kana = (minLength) => fc.string({ unit: fc.constantFrom(...'するずいく泳a'), minLength, maxLength: 5 });

test('a word gives back its base form and grammar, whether its summary holds them or its fields do', () => {
  const ownGrammar = fc.option(fc.constant(['名詞-一般', null, null]), { nil: undefined });
  const property = fc.property(kana(1), fc.nat(5), kana(0), ownGrammar, (surface, kept, ending, grammar) => {
    const baseForm = surface.slice(0, kept) + ending;
    const details = encodeDetails(surface, { grammar, baseForm, reading: 'オヨギ', pronunciation: null });
    const lexicon = buildLexicon([{ surface, leftId: 0, rightId: 0, cost: 0, ...details }]);
    const word = new KnownMorphology(lexicon, 0, surface, meta);
    expect([word.baseForm, word.reading, word.partOfSpeech, word.inflectionType, word.inflectionForm]).toEqual([
      baseForm === '' || baseForm === surface ? null : baseForm,
      'オヨギ',
      ...(grammar ?? USUAL),
    ]);
  });
  fc.assert(property, fuzzRuns(23, 1000));
});
