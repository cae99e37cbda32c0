// What must hold of every component in the catalogue. A new one is covered through its `example` or its defaults.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Budget } from '../../engine/budget.ts';
import { ANALYZERS, CHAR_FILTERS, FILTERS, TOKENIZERS } from '../../engine/catalog.ts';
import { AnalysisError } from '../../engine/errors.ts';
import { analyze } from '../../engine/pipeline/analyze.ts';
import { explain } from '../../engine/pipeline/explain.ts';
import { runAnalyzer } from '../../engine/pipeline/run.ts';
import { linkAnalyzer } from '../../engine/settings/link.ts';
import { decodePlan, encodePlan } from '../../engine/settings/stored-plan.ts';
import { compilePlan, packReader } from '../support/engine.ts';
import { showToken } from '../support/examples.ts';
import { fuzzRuns } from '../support/fuzz.ts';

const SEED = 7919;
/** Shared out among a component's chains. */
const RUNS_PER_COMPONENT = 48;
const MAX_TOKEN_COUNT = 100_000;

const PIECES = [
  ...['the', 'of', 'quick', 'fox', 'running', 'TreeTop42', "l'arbre", 'well-worn', '3.14', 'oak|2', 'a.b@example.org'],
  ...['<i>', '</p>', '&amp;', '&#x1f333;', '<!--', '/', '\\', '.', ',', '-', '_', "'", '\0'],
  ...['İI\u0307', 'ΔΡΥΣ', 'weiß', 'ﬃ', 'ǅ', '㍿', 'ｶﾞ', '\ufdfa', '森の木々', '소나무', 'ต้นไม้', 'شجرة', 'पेड़', '٤٢'],
  ...['𝒜', '𠮷', '👩‍🌾', '🇮🇪', '\ud835', '\udc9c', '\u0301', '\u200d', '\u00ad', '\ufeff', '\uffff', '\u{10ffff}'],
];
const SPACES = [' ', ' ', ' ', '  ', '\t', '\r\n', '\u00a0', '\u3000'];

const piece = fc.oneof(
  { weight: 12, arbitrary: fc.constantFrom(...PIECES) },
  { weight: 8, arbitrary: fc.constantFrom(...SPACES) },
  { weight: 3, arbitrary: fc.string({ unit: 'binary', maxLength: 3 }) },
);
const awkwardText = fc.array(piece, { maxLength: 14, size: 'max' }).map((pieces) => pieces.join(''));
/** Nothing, plain words, and a term longer than tokenizers allow by default. */
const FIXED_TEXTS = ['', 'the quick fox', `${'o'.repeat(254)}𝒜k`];

/** What the components' examples read. */
const FILES = {
  'hunspell/en_US/en_US.aff': 'SFX G Y 1\nSFX G 0 ning n',
  'hunspell/en_US/en_US.dic': '3\nrun/G\nrunning\nfox st:vixen',
  'analysis/hyphenation_patterns.xml':
    '<hyphenation-info><classes>e g i n oO pP r tT u</classes><patterns>n1n 1to</patterns></hyphenation-info>',
};

/** Gaps and stacked tokens, for a filter to meet on its input. */
const UNEVEN = ['stop', 'keyword_repeat'];

/** For each kind, its components and the requests that put one to work. */
const KINDS = {
  char_filter: [
    CHAR_FILTERS,
    (part) => ['standard', 'whitespace', 'keyword'].map((tokenizer) => [{ char_filter: [part], tokenizer }]),
  ],
  tokenizer: [TOKENIZERS, (part) => [[{ tokenizer: part }]]],
  filter: [
    FILTERS,
    (part) => [
      [{ tokenizer: 'standard', filter: [part] }],
      [{ tokenizer: 'keyword', filter: [part] }],
      // Synonym filters need an analyzer of their own there, and the others ignore the option.
      [{ tokenizer: 'whitespace', filter: [...UNEVEN, { ...part, synonym_analyzer: 'whitespace' }] }],
    ],
  ],
  analyzer: [
    ANALYZERS,
    (part) => [[{ analyzer: 'subject' }, { settings: { analysis: { analyzer: { subject: part } } } }]],
  ],
};

const packs = packReader();
const newRun = () => ({ budget: new Budget(), packs });

const isWhole = (value, min, max = Infinity) => Number.isInteger(value) && value >= min && value <= max;
/** Many times faster than a deep comparison, which counts with hundreds of components. */
const sameJson = (left, right) => JSON.stringify(left) === JSON.stringify(right);

/** Each takes a linked `analyzer`, its `stored` twin, a `text`, and the `stream` that the analyzer made of it. */
const INVARIANTS = {
  'offsets are integers within the text': ({ text, stream }) =>
    stream.tokens.every(({ start, end }) => isWhole(start, 0, text.length) && isWhole(end, 0, text.length)),
  'increments are not negative': ({ stream }) =>
    stream.tokens.every(({ positionIncrement }) => isWhole(positionIncrement, 0)) && isWhole(stream.trailingGap, 0),
  'position lengths are at least 1': ({ stream }) =>
    stream.tokens.every(({ positionLength }) => isWhole(positionLength, 1)),
  'no token object stands twice': ({ stream }) => new Set(stream.tokens).size === stream.tokens.length,
  'a second run gives the same tokens, in new objects'({ analyzer, text, stream }) {
    const first = new Set(stream.tokens);
    const again = runAnalyzer(analyzer, text, newRun());
    return sameJson(again, stream) && !again.tokens.some((token) => first.has(token));
  },
  'a stored plan gives the same tokens': ({ stored, text, stream }) =>
    sameJson(runAnalyzer(stored, text, newRun()), stream),
  'explain ends with the plain result'({ analyzer, text }) {
    const detail = explain(analyzer, [text], { attributes: [], maxTokenCount: MAX_TOKEN_COUNT }, newRun());
    const last = detail.analyzer ?? detail.tokenfilters.at(-1) ?? detail.tokenizer;
    return sameJson(last.tokens.map(showToken), analyze(analyzer, [text], MAX_TOKEN_COUNT, newRun()).map(showToken));
  },
};

/** An analyzer may refuse a text, but only with an `AnalysisError`. */
function streamUnlessRefused(analyzer, text) {
  try {
    return runAnalyzer(analyzer, text, newRun());
  } catch (error) {
    if (error instanceof AnalysisError) return undefined;
    throw error;
  }
}

/** Tells whether the analyzer answered. */
function checkText(analyzer, stored, text) {
  const stream = streamUnlessRefused(analyzer, text);
  if (!stream) return false;
  for (const [invariant, holds] of Object.entries(INVARIANTS)) {
    if (!holds({ analyzer, stored, text, stream })) expect.fail(`${invariant}: not so in ${JSON.stringify(stream)}`);
  }
  return true;
}

for (const [kind, [table, requestsFor]] of Object.entries(KINDS)) {
  const components = await table.loadAll();
  describe(kind, () => {
    test('every one is listed under its own name', () => {
      expect([...components.values()].map(({ name }) => name)).toEqual(table.keys());
    });

    test('every one has a sentence for a summary', () => {
      const lacking = [...components.values()].filter(({ summary }) => !/^\S.+\.$/.test(summary));
      expect(lacking.map(({ name }) => name)).toEqual([]);
    });

    for (const { name, example } of components.values()) {
      test(`${name} keeps the invariants`, async () => {
        const requests = requestsFor({ ...example, type: name });
        for (const [index, [request, context]] of requests.entries()) {
          const plan = await compilePlan(request, { ...context, files: FILES });
          const analyzer = linkAnalyzer(plan);
          const stored = linkAnalyzer(decodePlan(encodePlan(plan)));
          let answers = 0;
          const property = fc.asyncProperty(awkwardText, async (text) => {
            if (await packs.run(() => checkText(analyzer, stored, text))) answers++;
          });
          const runs = fuzzRuns(SEED + index, RUNS_PER_COMPONENT / requests.length);
          await fc.assert(property, { ...runs, examples: FIXED_TEXTS.map((text) => [text]) });
          expect(answers, 'texts that were not refused').toBeGreaterThan(runs.numRuns / 2);
        }
      });
    }
  });
}
