// `npm run deploy`.
import { join } from 'node:path';
import { unstable_readConfig } from 'wrangler';
import { deploy, parseDeployArguments } from './deployment.ts';
import { PACK_FOLDER, packFiles } from './pack-files.ts';
import { PROJECT_ROOT, runWrangler } from './run-wrangler.ts';

function storeBucket(): string {
  const buckets: { binding: string; bucket_name?: string }[] = unstable_readConfig({
    config: join(PROJECT_ROOT, 'wrangler.toml'),
  }).r2_buckets;
  const name = buckets.find(({ binding }) => binding === 'STORE')?.bucket_name;
  if (!name) throw new Error('wrangler.toml must give the R2 binding STORE a bucket_name');
  return name;
}

try {
  deploy({
    ...parseDeployArguments(process.argv.slice(2)),
    bucket: storeBucket(),
    packs: packFiles().map((file) => join(PACK_FOLDER, file)),
    wrangler: runWrangler,
    say: console.log,
  });
} catch (error) {
  console.error(`The deployment stopped: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
