// Before `npm run dev`: a short start loads the packs into the data folder that `wrangler dev` then uses.
import { DEFAULT_DATA_DIRECTORY } from './commands/serve.ts';
import { missingPacks } from './local-packs.ts';
import { startServer } from './server.ts';

const dataDirectory = process.env.DATA_DIR || DEFAULT_DATA_DIRECTORY;
if (missingPacks(dataDirectory).length > 0) await (await startServer({ port: 0, dataDirectory })).stop();
