// The order of a deployment: the bucket, then the packs, and only then the code that reads them.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Wrangler } from './run-wrangler.ts';

export interface DeployArguments {
  readonly dryRun?: boolean;
  readonly outdir?: string;
  /** Local storage that takes the packs in place of an account. Nothing is deployed then. */
  readonly localDirectory?: string;
}

export interface Deployment extends DeployArguments {
  readonly bucket: string;
  /** The paths of the packs' files. */
  readonly packs: readonly string[];
  readonly wrangler: Wrangler;
  readonly say: (line: string) => void;
}

/** Other flags are refused: a mistyped `--dry-run` must not deploy, nor `--env` part the code from its packs. */
export function parseDeployArguments(args: string[]): DeployArguments {
  const { values } = parseArgs({
    args,
    options: {
      'dry-run': { type: 'boolean' },
      outdir: { type: 'string' },
      local: { type: 'boolean' },
      'persist-to': { type: 'string' },
    },
  });
  const { 'dry-run': dryRun, outdir, local, 'persist-to': directory } = values;
  if (local ? !directory : directory !== undefined) throw new Error('--local and --persist-to DIR go together');
  if (local && (dryRun || outdir)) throw new Error('--local only uploads packs; leave out --dry-run and --outdir');
  return { dryRun, outdir: outdir && resolve(outdir), localDirectory: directory && resolve(directory) };
}

export function deploy(deployment: Deployment): void {
  const { dryRun, outdir, localDirectory, bucket, packs, wrangler, say } = deployment;
  if (dryRun) {
    say('A dry run asks no account. A deployment would upload those of these packs that are missing:');
    for (const pack of packs) say(`  ${objectPath(bucket, pack)}`);
  } else if (localDirectory) {
    uploadMissingPacks(deployment, ['--local', '--persist-to', localDirectory]);
    return;
  } else {
    ensureBucket(deployment);
    uploadMissingPacks(deployment, ['--remote']);
  }
  const flags = [...(dryRun ? ['--dry-run'] : []), ...(outdir ? ['--outdir', outdir] : [])];
  if (!wrangler(['deploy', ...flags])) throw new Error('wrangler deploy failed; mend what it reports, and run again');
}

function objectPath(bucket: string, pack: string): string {
  return `${bucket}/packs/${basename(pack)}`;
}

function ensureBucket({ bucket, wrangler }: Deployment): void {
  if (wrangler(['r2', 'bucket', 'info', bucket], { quiet: true })) return;
  if (wrangler(['r2', 'bucket', 'create', bucket, '--no-update-config'])) return;
  throw new Error(`the bucket [${bucket}] was neither found nor created; run npx wrangler login, and enable R2`);
}

/** Never deletes, since a rollback needs the packs of earlier versions. */
function uploadMissingPacks({ bucket, packs, wrangler, say }: Deployment, storage: readonly string[]): void {
  const scratch = mkdtempSync(join(tmpdir(), 'edge-analyze-deploy-'));
  try {
    for (const pack of packs) {
      const object = objectPath(bucket, pack);
      const copy = join(scratch, basename(pack));
      // wrangler can tell that an object exists only by fetching it. After any doubt, uploading again is harmless.
      const isStored =
        wrangler(['r2', 'object', 'get', object, '--file', copy, ...storage], { quiet: true }) &&
        existsSync(copy) &&
        readFileSync(copy).equals(readFileSync(pack));
      if (!isStored && !wrangler(['r2', 'object', 'put', object, '--file', pack, ...storage])) {
        throw new Error(`[${object}] could not be uploaded, so nothing was deployed; run again to go on from there`);
      }
      say(`${object} ${isStored ? 'is in place' : 'was uploaded'}`);
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
