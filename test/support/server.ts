import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

const ROOT = join(import.meta.dirname, '..', '..');

/**
 * One request, on node:http because `fetch` cannot send a GET with a body. `body` is text, bytes, or a value to send as
 * JSON; `chunks` sends pieces in chunked encoding instead.
 */
export async function send(url, method, path, { body, chunks, headers } = {}) {
  const raw = body === undefined || typeof body === 'string' || body instanceof Uint8Array;
  const payload = raw ? body : JSON.stringify(body);
  const framing = chunks ? { 'transfer-encoding': 'chunked' } : { 'content-length': Buffer.byteLength(payload ?? '') };
  const outgoing = request(new URL(path, url), {
    method,
    agent: false,
    headers: { 'content-type': 'application/json', ...framing, ...headers },
  });
  for (const chunk of chunks ?? []) outgoing.write(chunk);
  outgoing.end(payload);

  const [response] = await once(outgoing, 'response');
  const bytes = await buffer(response);
  return {
    status: response.statusCode,
    headers: response.headers,
    bytes,
    text: bytes.toString(),
    get json() {
      return JSON.parse(this.text);
    },
  };
}

export const termsOf = (response) => response.json.tokens.map(({ token }) => token);

/** A folder that is removed after the test. */
export function temporaryDirectory() {
  const path = mkdtempSync(join(tmpdir(), 'edge-analyze-test-'));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  return path;
}

/**
 * Runs a command that starts the service, on a free port and fresh data unless `env` says otherwise, and stops it after
 * the test. `ready()` gives the URL, and `ended` the exit status and error output.
 */
export function launch([command, ...args], env = {}, cwd = ROOT) {
  const child = spawn(command, args, {
    cwd,
    env: { ...process.env, PORT: '0', DATA_DIR: temporaryDirectory(), ADMIN_KEY: '', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const ended = Promise.all([once(child, 'exit'), buffer(child.stderr)]).then(([[status], errors]) => ({
    status,
    errors: errors.toString(),
  }));
  const announced = new Promise((resolve) => {
    let output = '';
    child.stdout.on('data', (data) => {
      output += data;
      const found = /listening on (\S+),/.exec(output);
      if (found) resolve(found[1]);
    });
  });
  onTestFinished(async () => {
    child.kill();
    await ended;
  });
  const ready = () => Promise.race([announced, ended.then(({ errors }) => Promise.reject(new Error(errors)))]);
  return { child, ready, ended };
}
