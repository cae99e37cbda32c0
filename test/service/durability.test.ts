import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { launch, send, temporaryDirectory } from '../support/server.ts';

const LAUNCHER = [process.execPath, 'cli/serve.ts'];
const bulk = (count) => '{"index":{}}\n{"first":"tide","last":"mark"}\n'.repeat(count);
const count = async (url, query = '') => (await send(url, 'GET', `/log/_count${query}`)).json.count;

test('killing workerd during a bulk loses nothing acknowledged, and leaves whole documents', async () => {
  const env = { DATA_DIR: temporaryDirectory() };
  const service = launch(LAUNCHER, env);
  const url = await service.ready();
  const workerd = Number(execFileSync('pgrep', ['-P', String(service.child.pid), 'workerd'], { encoding: 'utf8' }));
  expect((await send(url, 'POST', '/log/_bulk', { body: bulk(100) })).json.errors).toBe(false);
  const interrupted = send(url, 'POST', '/log/_bulk', { body: bulk(90_000) }).catch(() => 'cut off');
  await expect.poll(() => count(url), { timeout: 30_000 }).toBeGreaterThan(100);
  expect((await send(url, 'PUT', '/log/_doc/last', { body: { first: 'tide', last: 'mark' } })).status).toBe(201);
  process.kill(workerd, 'SIGKILL');
  expect(await interrupted).toBe('cut off');
  service.child.kill();
  await service.ended;

  const restarted = await launch(LAUNCHER, env).ready();
  expect((await send(restarted, 'GET', '/log/_doc/last')).json.found).toBe(true);
  const total = await count(restarted);
  expect(total).toBeGreaterThan(101);
  expect(await count(restarted, '?q=first:tide')).toBe(total);
  expect(await count(restarted, '?q=last:mark')).toBe(total);
});
