import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as lexicons from '../../../../engine/text/lattice/lexicon.ts';
import { fuzzRuns } from '../../../support/fuzz.ts';

const id = fc.integer({ min: 0, max: 4095 });
const word = fc.record({
  surface: fc.string({ unit: fc.constantFrom(...'aあ山\uffff'), minLength: 1, maxLength: 4 }),
  leftId: id,
  rightId: id,
  cost: fc.integer({ min: -32_768, max: 32_767 }),
  summary: fc.integer({ min: 0, max: 63 }),
  hasOutdone: fc.boolean(),
  details: fc.uint8Array({ maxLength: 3 }),
});

function lookUp(lexicon, surface) {
  let branch = lexicons.initialBranch(lexicon, surface.charCodeAt(0));
  for (let i = 1; i < surface.length; i++) branch = lexicons.nextBranch(lexicon, branch, surface.charCodeAt(i));
  const found = [];
  const end = lexicons.firstEntryOf(lexicon, branch + 1);
  for (let entry = lexicons.firstEntryOf(lexicon, branch); entry < end; entry++) {
    found.push({
      surface,
      leftId: lexicons.leftIdOf(lexicon, entry),
      rightId: lexicons.rightIdOf(lexicon, entry),
      cost: lexicons.costOf(lexicon, entry),
      summary: lexicons.summaryOf(lexicon, entry),
      hasOutdone: lexicons.hasOutdone(lexicon, entry),
      details: lexicon.details.slice(lexicon.firstDetail[entry], lexicon.firstDetail[entry + 1]),
    });
  }
  return found;
}

test('a chunk gives back every field of every word, with homographs in their order', () => {
  const property = fc.property(fc.array(word, { minLength: 1, maxLength: 40 }), (words) => {
    const lexicon = lexicons.LEXICON.decode(lexicons.encodeLexicon(words));
    for (const { surface } of words) {
      expect(lookUp(lexicon, surface)).toEqual(words.filter((other) => other.surface === surface));
    }
  });
  fc.assert(property, fuzzRuns(73, 100));
});
