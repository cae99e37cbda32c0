import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PACK_FOLDER, packFiles } from '../../../cli/pack-files.ts';
import { createChunkCache } from '../../../engine/packs/cache.ts';
import { packReader, runRequest } from '../../support/engine.ts';

test('all packs fit in 45 MB', () => {
  const sizes = packFiles().map((file) => statSync(join(PACK_FOLDER, file)).size);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(45e6);
});

test.each([
  ['kuromoji', '港町の朝市で、漁師たちが獲れたばかりのイワシを並べていました。'],
  ['nori', '항구 마을의 새벽 시장에서 어부들이 갓 잡은 정어리를 늘어놓고 있었다.'],
  ['smartcn', '港口小镇的早市上，渔民们正在摆放刚捕到的沙丁鱼。'],
  ['ik_smart', '港口小镇的早市上，渔民们正在摆放三十条沙丁鱼。'],
])('a cold sentence of %s takes at most 3 rounds and 48 reads, and a warm one none', async (analyzer, text) => {
  const cache = createChunkCache();
  const [cold, warm] = [packReader(cache), packReader(cache)];
  const first = await runRequest({ analyzer, text }, { packs: cold });
  expect(cold.rounds).toBeLessThanOrEqual(3);
  expect(cold.reads).toBeLessThanOrEqual(48);
  expect(await runRequest({ analyzer, text }, { packs: warm })).toEqual(first);
  expect(warm.reads).toBe(0);
});
