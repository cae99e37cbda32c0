import { supplyWhatMiniflareNeeds } from '../node-20.ts';
import { defineCommand, EXIT, UsageError } from './command.ts';

const DEFAULT_PORT = '9200';
const MAX_PORT = 65_535;
export const DEFAULT_DATA_DIRECTORY = '.data';

export const command = defineCommand({
  summary: 'Runs the Worker on this machine, with its playground.',
  usage: '[options]',
  options: {
    port: { type: 'string', value: 'PORT', help: `The port, or 0 for a free one. Default: $PORT, or ${DEFAULT_PORT}.` },
    'data-dir': {
      type: 'string',
      value: 'DIR',
      help: `Where indices and files are kept. Default: $DATA_DIR, or ${DEFAULT_DATA_DIRECTORY}.`,
    },
    host: { type: 'string', value: 'ADDRESS', help: 'The address to listen on. Default: $HOST, or 127.0.0.1.' },
  },
  details: `With ADMIN_KEY in the environment, stored data needs a key. Without it, the server listens on loopback only.

Example:
  edge-analyze serve --port 9201 --data-dir ./indices`,
  async run(flags, positionals) {
    if (positionals.length > 0) throw new UsageError(`serve takes only options, not [${positionals[0]}]`);
    const { PORT, HOST, DATA_DIR, ADMIN_KEY, REQUEST_LOG } = process.env;
    const port = flags.port === undefined ? parsePort('PORT', PORT || DEFAULT_PORT) : parsePort('--port', flags.port);
    const dataDirectory = flags['data-dir'] || DATA_DIR || DEFAULT_DATA_DIRECTORY;

    supplyWhatMiniflareNeeds();
    const { startServer } = await import('../server.ts');
    const server = await startServer({
      port,
      dataDirectory,
      host: flags.host || HOST || undefined,
      vars: { REQUEST_LOG: REQUEST_LOG || 'batched', ...(ADMIN_KEY && { ADMIN_KEY }) },
    });
    const stopped = stopRequested().then(server.stop);
    console.log(`edge-analyze is listening on ${server.url}, with its data in ${dataDirectory}`);
    await stopped;
    return EXIT.ok;
  },
});

function parsePort(name: string, text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MAX_PORT) return Number(text);
  throw new Error(`${name} must be a number from 0 to ${MAX_PORT}, not [${text}]`);
}

/** Miniflare's own handlers exit without waiting for workerd, which could then still hold the port and the data. */
function stopRequested(): Promise<unknown> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.removeAllListeners(signal).on(signal, resolve);
  });
}
