import { expect, test } from 'vitest';
import { importOnce } from '../../engine/on-demand.ts';

test('a module that has loaded is given at once, and an import that never ends holds up no other', async () => {
  const module = {};
  const imports = [new Promise(() => {}), Promise.resolve(module)];
  const load = importOnce(() => imports.shift());
  void load();
  expect(await load()).toBe(module);
  expect(load()).toBe(module);
});
