import { describe, expect, test } from 'vitest';
import { ANALYZERS } from '../../../engine/catalog.ts';
import { expand } from '../../../engine/diagnose/expand.ts';
import { emptyWorkspace } from '../../support/workspace.ts';

const TEXTS = [
  "The heron's WINGS were beating at www.reed.example, 3.5 km off; L'étang d’Orléans, dell'acqua, n-athair",
  "Die Häuser der Straße, fietsen en kinderen, İstanbul'da ışıklar, țările şi Ţara, oraşul, domach się, ǅep",
  'Цапли и камыши, п’ять ґанків та вікон, ΟΙ ΕΡΩΔΙΟΊ και, և թռչուններ',
  'الطيور في ١٢٣ می\u200cروند पक्षियों और পাখিরা นกและปลา',
  'ｻｷﾞがＡＢＣの川を渡った。白鹭在河边飞翔，백로가 江을 건넜다 😀 the',
];

const expanded = async (body) => JSON.parse(JSON.stringify(await expand(body, emptyWorkspace())));
const analyzed = (body, text) => emptyWorkspace().analyze({ ...body, text });

describe.each(ANALYZERS.keys())('%s', (analyzer) => {
  test('expands to a chain that gives the same tokens', async () => {
    const chain = await expanded({ analyzer });
    for (const text of TEXTS) expect(await analyzed(chain, text)).toEqual(await analyzed({ analyzer }, text));
    // Only in an index does a built-in leave the gap between values that an inline chain leaves.
    const index = { settings: {} };
    expect(await analyzed({ ...index, ...chain }, TEXTS)).toEqual(await analyzed({ ...index, analyzer }, TEXTS));
  });

  test('does so with options too', async () => {
    const mine = {
      type: analyzer,
      stopwords: ['wings', '_german_'],
      stopwords_case: true,
      stem_exclusion: ['beating'],
    };
    const body = { settings: { analysis: { analyzer: { mine: { ...mine, max_token_length: 5 } } } }, analyzer: 'mine' };
    expect(await analyzed(await expanded(body), TEXTS)).toEqual(await analyzed(body, TEXTS));
  });
});

test('writes what a person would', async () => {
  expect(await expanded({ analyzer: 'standard' })).toEqual({
    char_filter: [],
    tokenizer: 'standard',
    filter: ['lowercase'],
  });
  expect((await expanded({ analyzer: 'english' })).filter).toEqual([
    { type: 'stemmer', language: 'possessive_english' },
    'lowercase',
    { type: 'stop', stopwords: '_english_' },
    { type: 'stemmer', language: 'english' },
  ]);
});

test('spells out a stop list that has no public name', async () => {
  expect((await expanded({ analyzer: 'cjk' })).filter.at(-1).stopwords).toContain('www');
});

test('stands a mapping in for the cjk_width char filter, which no cluster has by name', async () => {
  const { char_filter } = await expanded({ analyzer: 'kuromoji' });
  expect(char_filter).toMatchObject([{ type: 'mapping' }]);
  const units = (start, length) => Array.from({ length }, (_, step) => String.fromCharCode(start + step));
  const text = [...units(0x30a0, 0x60), ...units(0xff00, 0xf0)].map((unit) => `${unit}ﾞ${unit}ﾟ${unit}`).join('');
  const tokenizer = { type: 'ngram', max_gram: 1 };
  expect(await analyzed({ char_filter, tokenizer }, text)).toEqual(
    await analyzed({ char_filter: ['cjk_width'], tokenizer }, text),
  );
});

describe('in an index', () => {
  const index = {
    settings: {
      max_ngram_diff: 3,
      analysis: {
        char_filter: { dashes: { type: 'mapping', mappings: ['- => _'] } },
        filter: {
          lowercase: { type: 'uppercase' },
          short: { type: 'truncate', length: 3 },
          grams: { type: 'ngram', min_gram: 2, max_gram: 5 },
          both: { type: 'multiplexer', filters: ['short, reverse', 'grams'], preserve_original: false },
        },
        analyzer: {
          plain: { char_filter: 'dashes', tokenizer: 'whitespace', filter: ['lowercase', 'elision', 'short'] },
          wide: { tokenizer: 'letter', filter: ['grams'] },
          nested: { tokenizer: 'letter', filter: ['both'] },
        },
        normalizer: { tidy: { char_filter: ['dashes'], filter: ['asciifolding'] } },
      },
    },
    mappings: {
      properties: {
        note: { type: 'text', analyzer: 'plain' },
        code: { type: 'keyword', normalizer: 'tidy' },
        raw: { type: 'keyword' },
        typed: { type: 'search_as_you_type' },
        count: { type: 'long' },
      },
    },
  };

  test.each([
    ...['plain', 'wide', 'nested', 'french'].map((analyzer) => ({ analyzer })),
    ...['tidy', 'lowercase'].map((normalizer) => ({ normalizer })),
    ...['note', 'code', 'raw', 'typed._2gram', 'typed._index_prefix', 'unmapped'].map((field) => ({ field })),
  ])('%j gives the same tokens with the index and without', async (choice) => {
    const chain = await expanded({ ...index, ...choice });
    const expected = await analyzed({ ...index, ...choice }, TEXTS[0]);
    expect(await analyzed(chain, TEXTS[0])).toEqual(expected);
    expect(await analyzed({ ...chain, ...index }, TEXTS[0])).toEqual(expected);
  });

  test('brings along only the settings that the chain cannot hold', async () => {
    const plain = await expanded({ ...index, analyzer: 'plain' });
    expect(plain.settings).toBeUndefined();
    expect(plain.filter.at(-1)).toEqual({ type: 'truncate', length: 3 });
    const { settings } = await expanded({ ...index, analyzer: 'nested' });
    expect(Object.keys(settings.index.analysis.filter)).toEqual(['grams', 'short']);
  });

  test.each([
    [{}, 'give an [analyzer]'],
    [{ analyzer: 'englsh' }, 'did you mean [english]'],
    [{ field: 'count' }, 'only text and keyword fields'],
    [{ analyzer: 'plain', text: 'a' }, 'unknown field [text]'],
  ])('refuses %j', (body, reason) => expect(expanded({ ...index, ...body })).rejects.toThrow(reason));
});
