// `npm start`.
import { DEFAULT_DATA_DIRECTORY, startServer } from './server.ts';

const DEFAULT_PORT = '9200';
const MAX_PORT = 65_535;

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MAX_PORT) return Number(text);
  throw new Error(`PORT must be a number from 0 to ${MAX_PORT}, not [${text}]`);
}

/** Miniflare's own handlers exit without waiting for workerd, which could then still hold the port and the data. */
function stopRequested(): Promise<unknown> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.removeAllListeners(signal).on(signal, resolve);
  });
}

try {
  const { PORT, HOST, DATA_DIR, ADMIN_KEY, REQUEST_LOG } = process.env;
  const dataDirectory = DATA_DIR || DEFAULT_DATA_DIRECTORY;
  const server = await startServer({
    port: parsePort(PORT || DEFAULT_PORT),
    dataDirectory,
    host: HOST || undefined,
    vars: { REQUEST_LOG: REQUEST_LOG || 'batched', ...(ADMIN_KEY && { ADMIN_KEY }) },
  });
  void stopRequested().then(server.stop);
  console.log(`edge-analyze is listening on ${server.url}, with its data in ${dataDirectory}`);
} catch (error) {
  console.error(`edge-analyze did not start: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
