import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '../../../engine/budget.ts';
import { passesOf } from '../../../engine/pipeline/fuse.ts';
import { runAnalyzer } from '../../../engine/pipeline/run.ts';
import { linkAnalyzer } from '../../../engine/settings/link.ts';
import { compilePlan, packReader } from '../../support/engine.ts';
import { fuzzRuns } from '../../support/fuzz.ts';

const FILTERS = [
  ...['lowercase', 'uppercase', 'asciifolding', 'reverse', 'stop', 'porter_stem', 'kstem', 'german_normalization'],
  'keyword_repeat',
  'icu_folding',
  { type: 'stop', stopwords: ['run', 'häuser'] },
  { type: 'keyword_marker', keywords: ['running', 'The'] },
  { type: 'stemmer', language: 'light_german' },
  { type: 'truncate', length: 4 },
];
const WORDS = [
  'The',
  'the',
  'running',
  'Runs',
  'Häuser',
  'häuser',
  'of',
  'İ𐐀',
  "boat's",
  '<b>of</b>',
  'R&amp;D',
  'น้ำตาลทราย',
  'nationalizations'.repeat(3),
];
const stageByStage = { text() {}, tokens() {} };

test('the filters of a language run as one pass', async () => {
  const { filters } = linkAnalyzer(await compilePlan({ analyzer: 'english' }));
  expect([filters.length, passesOf(filters).length]).toEqual([4, 1]);
});

test('joined filters give the stream that they give one by one, on new words and on remembered ones', async () => {
  const packs = packReader();
  const chains = fc.array(fc.constantFrom(...FILTERS), { minLength: 1, maxLength: 6 });
  const texts = fc.array(fc.constantFrom(...WORDS)).map((words) => words.join(' '));
  const sameStream = async (char_filter, tokenizer, filter, text) => {
    const analyzer = linkAnalyzer(await compilePlan({ char_filter, tokenizer, filter }));
    const run = (observer) => packs.run(() => runAnalyzer(analyzer, text, { budget: new Budget(), packs }, observer));
    const expected = await run(stageByStage);
    expect([await run(), await run()]).toEqual([expected, expected]);
  };
  await fc.assert(
    fc.asyncProperty(
      fc.subarray(['html_strip', 'icu_normalizer']),
      fc.constantFrom('whitespace', 'standard', 'icu_tokenizer'),
      chains,
      texts,
      sameStream,
    ),
    fuzzRuns(11, 800),
  );
});

test('a last token that a second stop filter drops has the gap that the first one left', async () => {
  const filter = [{ type: 'stop', stopwords: ['boats'] }, 'porter_stem', 'stop'];
  const analyzer = linkAnalyzer(await compilePlan({ tokenizer: 'standard', filter }));
  const { droppedLast } = runAnalyzer(analyzer, 'boats of', { budget: new Budget(), packs: packReader() });
  expect(droppedLast).toMatchObject({ term: 'of', positionIncrement: 2 });
});

test('joined filters give the same terms when there are more words than can be remembered', async () => {
  const analyzer = linkAnalyzer(await compilePlan({ analyzer: 'english' }));
  const words = Array.from({ length: 20_000 }, (_, i) => `W${i.toString(36)}ings`);
  const texts = [words.join(' the '), ...words.map((word, i) => `${word} the ${words[i >> 1]}`)];
  const run = { budget: new Budget(), packs: packReader() };
  const terms = (observer) =>
    texts.flatMap((text) => runAnalyzer(analyzer, text, run, observer).tokens).map(({ term }) => term);
  const expected = terms(stageByStage);
  expect([terms(), terms()]).toEqual([expected, expected]);
});
