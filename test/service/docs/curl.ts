import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';

/** Holds the files that examples upload. */
const FOLDER = join(import.meta.dirname, '..', '..', 'fixtures', 'docs');
const OPTIONS = {
  request: { type: 'string', short: 'X' },
  header: { type: 'string', short: 'H', multiple: true, default: [] },
  data: { type: 'string', short: 'd' },
  'data-binary': { type: 'string' },
  'upload-file': { type: 'string', short: 'T' },
  silent: { type: 'boolean', short: 's' },
};

const read = (name) => readFileSync(join(FOLDER, name), 'utf8');
const textOrFile = (value, readFile) => (value?.startsWith('@') ? readFile(value.slice(1)) : value);

/** The request that a curl command would send. A real shell expands its words, and curl need not be installed. */
export function curlRequest(command, variables) {
  const script = `set -u; curl() { printf '%s\\0' "$@"; }; ${command}`;
  const output = execFileSync('sh', ['-c', script], {
    env: { PATH: process.env.PATH, ...variables },
    encoding: 'utf8',
  });
  const { values, positionals } = parseArgs({
    args: output.split('\0').slice(0, -1),
    options: OPTIONS,
    allowPositionals: true,
  });
  if (positionals.length !== 1) throw new Error(`expected one URL, not [${positionals}]`);

  const { host, pathname, search } = new URL(positionals[0].replace(/^(?!https?:)/, 'http://'));
  const data =
    textOrFile(values.data, (name) => read(name).replace(/[\r\n]/g, '')) ?? textOrFile(values['data-binary'], read);
  const upload = values['upload-file'] && read(values['upload-file']);
  const given = values.header.map((line) => line.split(/: *(.*)/)).map(([name, value]) => [name.toLowerCase(), value]);
  return {
    host,
    method: values.request ?? (upload ? 'PUT' : data ? 'POST' : 'GET'),
    path: pathname + search,
    body: upload ?? data,
    headers: { 'content-type': 'application/x-www-form-urlencoded', ...Object.fromEntries(given) },
  };
}
