import { expect, test } from 'vitest';
import { Budget } from '../../../../engine/budget.ts';
import { CHARACTERS, CHARACTERS_CHUNK, RULES, RuleChunk, Script } from '../../../../engine/icu/breaks/model.ts';
import { PACK } from '../../../../engine/icu/breaks/pack.generated.ts';
import { phraseEnd, phraseStart, writingOf } from '../../../../engine/icu/breaks/phrases.ts';
import { Segmenter } from '../../../../engine/icu/breaks/segmenter.ts';
import { WRITING, Writing } from '../../../../engine/icu/dictionaries/characters.ts';
import { characterTraits } from '../../../../engine/icu/dictionaries/traits.ts';
import { passageOf } from '../../../../engine/icu/passage.ts';
import { packReader } from '../../../support/engine.ts';

const packs = packReader();
const rules = await packs.run(() => packs.chunk(PACK, RuleChunk.words, RULES));
const characters = await packs.run(() => packs.chunk(PACK, CHARACTERS_CHUNK, CHARACTERS));

function codePointsOf(isWanted) {
  const edges = characterTraits().ranges((traits) => isWanted(traits & WRITING));
  return edges.flatMap((edge, i) => (i % 2 ? [] : Array.from({ length: edges[i + 1] - edge }, (_, n) => edge + n)));
}

test.each([
  ['ends at a space', 'แมว กิน', 'แมว'],
  ['ends with its run', 'แมว', 'แมว'],
  ['starts after one space', ' แมว', 'แมว'],
  ['does not start after two', '  แมว', ''],
  ['does not start with a mark', ' \u0e48แมว', ''],
  ['does not end at anything else', 'แมว\u0301กิน', ''],
])('a phrase %s', (_, text, phrase) => {
  const { units } = passageOf(text);
  const start = phraseStart(units, 0);
  expect(text.slice(start, phraseEnd(units, start, text.length, Writing.thai))).toBe(phrase);
});

test.each(['thai', 'lao', 'khmer', 'myanmar'])('the rules make one word of any %s phrase', (name) => {
  const writing = writingOf(Script[name]);
  const letters = codePointsOf((own) => own === writing);
  expect(new Set(letters.map((letter) => characters.scripts.get(letter)))).toEqual(new Set([Script[name]]));

  const segmenter = new Segmenter(rules, new Budget());
  const outcomes = new Set();
  for (const first of letters) {
    for (const second of letters) {
      const phrase = String.fromCodePoint(first, second, second, first);
      const passage = passageOf(`${phrase} ${phrase}`);
      if (phraseEnd(passage.units, 0, 9, writing) === 0) continue;
      const segments = [0, 4, 5].map((start) => {
        const end = segmenter.next(passage, start, 9);
        return `${start}-${end} {${segmenter.status}} ${segmenter.dictionaryStart === start ? 'divided' : 'whole'}`;
      });
      outcomes.add(segments.join(', '));
    }
  }
  expect([...outcomes]).toEqual(['0-4 {200} divided, 4-5 {0} whole, 5-9 {200} divided']);
});

test('no writing that a dictionary divides has an emoji', () => {
  expect(codePointsOf((writing) => writing !== Writing.none).filter((own) => characters.emoji.has(own))).toEqual([]);
});
