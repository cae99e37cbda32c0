import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { descendantsOf, survivorsOf } from '../support/processes.ts';
import { launch, send } from '../support/server.ts';

const NPM_START = ['npm', 'start'];
const LAUNCHER = [process.execPath, 'cli/serve.ts'];

async function launchAndList(command) {
  const service = launch(command);
  expect((await send(await service.ready(), 'GET', '/')).status).toBe(200);
  const processes = descendantsOf(service.child.pid);
  expect(processes.map(({ command }) => command)).toContainEqual(expect.stringMatching(/workerd$/));
  return { ...service, processes };
}

test.each([
  ['SIGTERM', 'npm', NPM_START],
  ['SIGINT', 'npm', NPM_START],
  ['SIGTERM', 'the launcher', LAUNCHER],
])('%s to %s ends every process', async (signal, _, command) => {
  const { child, ended, processes } = await launchAndList(command);
  child.kill(signal);
  expect((await ended).status).toBe(0);
  expect(survivorsOf(processes)).toEqual([]);
});

test('workerd does not outlive a launcher that is killed outright', async () => {
  const { child, processes } = await launchAndList(LAUNCHER);
  child.kill('SIGKILL');
  await expect.poll(() => survivorsOf(processes), { timeout: 20_000 }).toEqual([]);
});

test('a busy port is reported in one line', async () => {
  const holder = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void holder.close());
  await once(holder, 'listening');
  const { port } = holder.address();
  expect(await launch(LAUNCHER, { PORT: String(port) }).ended).toEqual({
    status: 1,
    errors: `edge-analyze did not start: port ${port} is in use; stop what holds it, or choose another with PORT\n`,
  });
});

test.each(['http', '65536'])('PORT=%s is refused', async (PORT) => {
  expect(await launch(LAUNCHER, { PORT }).ended).toEqual({
    status: 1,
    errors: `edge-analyze did not start: PORT must be a number from 0 to 65535, not [${PORT}]\n`,
  });
});

test('with ADMIN_KEY set, stored data needs a key', async () => {
  const url = await launch(LAUNCHER, { ADMIN_KEY: 'a key for this test only' }).ready();
  expect((await send(url, 'PUT', '/notes')).status).toBe(401);
});
