// The reference has no IK, so these rows run on the engine alone.
import { expect, test } from 'vitest';
import { createChunkCache } from '../../../../engine/packs/cache.ts';
import { packReader, runRequest } from '../../../support/engine.ts';
import { expectTerms, expectTokens } from '../../../support/examples.ts';

const local = (rows) => rows.map((row) => [...row, { oursOnly: true }]);
const smart = (text, options = {}) => ({ tokenizer: { type: 'ik_smart', ...options }, text });
const maxWord = (text, options = {}) => ({ tokenizer: { type: 'ik_max_word', ...options }, text });
const padded = (length, text) => ' '.repeat(length) + text;

expectTerms(
  local([
    ['gives nothing for no text', smart(['', '。！']), []],
    ['chooses one reading', { analyzer: 'ik_smart', text: '图书馆的管理员' }, ['图书馆', '的', '管理员']],
    ['lists every word, longest first', { analyzer: 'ik_max_word', text: '图书馆' }, ['图书馆', '图书', '书馆']],
    [
      'prefers the reading that covers more',
      smart('甲乙丙丁戊', { ext_words: ['甲乙丙丁', '甲乙丙', '丁戊'] }),
      ['甲乙丙', '丁戊'],
    ],
    ['prefers the later of two equal words', smart('あいう', { ext_words: ['あい', 'いう'] }), ['あ', 'いう']],
    [
      'prefers words of even length',
      smart('あいうえ', { ext_words: ['あいう', 'あい', 'うえ', 'え'] }),
      ['あい', 'うえ'],
    ],
    ['gives up on a tangled run', smart('あ'.repeat(60), { ext_words: ['ああ'] }), ['ああ', 'あ'.repeat(58)]],
    ['keeps connectors in mixed runs', maxWord('Oak-7b c++'), ['oak-7b', 'oak', '7', 'b', 'c++', 'c']],
    ['narrows full-width capitals without lowering them', smart('Ｏａｋ Elm'), ['Oak', 'elm']],
    ['keeps case on request', smart('The Elm', { enable_lowercase: false }), ['The', 'Elm']],
    ['takes its mode from its name', maxWord('图书馆', { use_smart: true }), ['图书馆', '图书', '书馆']],
    ['ends a window between words', smart(padded(3996, '图书馆 图书馆')), ['图书馆', '图书馆']],
    ['cuts a run that fills a window', smart('k'.repeat(4100)), ['k'.repeat(4096), 'kkkk']],
    ['cuts a run that outlasts the end of a window', smart(padded(3990, 'k'.repeat(110))), ['k'.repeat(106), 'kkkk']],
    ['moves a later run to the next window', smart(padded(4000, 'k'.repeat(110))), ['k'.repeat(110)]],
  ]),
);

expectTokens(
  local([
    ['joins digits, numerals and a count word', smart('7万棵'), ['7万棵 0-3 TYPE_CQUAN @0']],
    ['keeps them apart in max_word', maxWord('46吨'), ['46 0-2 ARABIC @0', '吨 2-3 COUNT @1']],
    ['sees no count word without a number', smart('吨'), ['吨 0-1 CN_CHAR @0']],
    ['sees no count word after a grouped number', smart('4,600吨'), ['4,600 0-5 ARABIC @0', '吨 5-6 CN_CHAR @1']],
    ['types a number before a comma as letters', smart('46, '), ['46 0-2 LETTER @0']],
    ['but not at the end of the text', smart('46,'), ['46 0-2 ARABIC @0']],
    [
      'writes astral characters, kana and Hangul alone',
      smart('🌳き숲é'),
      ['🌳 0-2 CN_CHAR @0', 'き 2-3 OTHER_CJK @1', '숲 3-4 OTHER_CJK @2'],
    ],
    ['keeps only the last of lone high surrogates', smart('\udc00\ud800\ud801'), ['\ud801 2-3 CN_WORD @0']],
    ['leaves gaps for stop words', smart('oak of the hill'), ['oak 0-3 ENGLISH @0', 'hill 11-15 ENGLISH @3']],
    [
      'counts trailing stop words in offsets only',
      { analyzer: 'ik_smart', text: ['oak of!', 'elm'] },
      ['oak 0-3 ENGLISH @0', 'elm 8-11 ENGLISH @1'],
    ],
    [
      'repeats the last gap after a value',
      { analyzer: 'ik_smart', text: ['an oak', 'elm'] },
      ['oak 3-6 ENGLISH @1', 'elm 7-10 ENGLISH @3'],
    ],
  ]),
);

test('explains an analyzer under its class name', async () => {
  const { detail } = await runRequest({ analyzer: 'ik_smart', text: 'oak', explain: true });
  expect(detail.analyzer).toMatchObject({
    name: 'org.wltea.analyzer.lucene.IKAnalyzer',
    tokens: [{ token: 'oak', bytes: '[6f 61 6b]', positionLength: 1, termFrequency: 1 }],
  });
});

test('loads a cold sentence in one round after the index', async () => {
  const packs = packReader(createChunkCache());
  await runRequest(smart('山坡上的老橡树已经活了三百年'), { packs });
  expect(packs.rounds).toBe(2);
  expect(packs.reads).toBeLessThan(16);
});

test.each(['哈', '一', '1,', '\ud800'])(
  'stays within the budget on a million units of %j',
  async (piece) => {
    const { tokens } = await runRequest(smart(piece.repeat(1_000_000 / piece.length)));
    expect(tokens.at(-1).end_offset).toBeGreaterThanOrEqual(999_999);
  },
  30_000,
);
