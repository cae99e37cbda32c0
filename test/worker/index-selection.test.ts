import { beforeAll, expect, test } from 'vitest';
import { ok, send } from '../support/worker.ts';

beforeAll(async () => {
  await ok('PUT', '/pond-open/_doc/1', { name: 'Smew' });
  await ok('PUT', '/pond-shut');
  await ok('POST', '/pond-shut/_close');
});

test.each([
  ['pond-*', ['pond-open', 'pond-shut']],
  ['pond-*?expand_wildcards=open,hidden', ['pond-open']],
  ['pond-*?expand_wildcards=closed', ['pond-shut']],
  ['pond-*?expand_wildcards=none', []],
  ['pond-shut?expand_wildcards=open', ['pond-shut']],
  ['lake-*?allow_no_indices=true', []],
  ['lake,pond-open?allow_no_indices=false&ignore_unavailable=true', ['pond-open']],
])('%s names %j', async (target, names) => {
  expect(Object.keys(await ok('GET', `/${target}`)).sort()).toEqual(names);
});

test.each(['pond-*/_count', 'pond-*/_count?expand_wildcards=all&ignore_unavailable=true'])(
  '%s passes over the closed index',
  async (target) => {
    expect((await ok('GET', `/${target}`)).count).toBe(1);
  },
);

test.each([
  ['lake-*,pond-open/_count?allow_no_indices=false', 'index_not_found_exception'],
  ['lake/_count?allow_no_indices=false&ignore_unavailable=true', 'index_not_found_exception'],
  ['pond-s*/_count?allow_no_indices=false', 'index_not_found_exception'],
  ['pond-*/_count?expand_wildcards=all', 'index_closed_exception'],
  ['pond-*/_count?expand_wildcards=ajar', 'illegal_argument_exception'],
])('%s is refused with %s', async (target, type) => {
  expect((await send('GET', `/${target}`)).json.error.type).toBe(type);
});
