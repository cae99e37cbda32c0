import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';

/** A pinned artifact. It has exactly one of `maven`, `npm`, `debian` and `jdk`. */
export interface Source {
  /** `group:artifact:version`, with `:jar:classifier` where one is needed. */
  readonly maven?: string;
  /** `name@version`. */
  readonly npm?: string;
  /** `name=version`. */
  readonly debian?: string;
  /** A module of the JDK that runs the exporters. Its checksum is that of the files read, and its builder checks it. */
  readonly jdk?: string;
  readonly sha256: string;
  readonly license: string;
  readonly credit: string;
  /** What the project takes from it. */
  readonly use: string;
  /** Files in a jar, or in a JDK module's legal folder, that must travel with the data. They go to dicts/licenses. */
  readonly notices?: readonly string[];
}

export const ROOT = join(import.meta.dirname, '..');
const CACHE = join(ROOT, '.cache', 'sources');

export const SOURCES: Readonly<Record<string, Source>> = JSON.parse(
  readFileSync(join(import.meta.dirname, 'sources.json'), 'utf8'),
);

function download({ maven, npm, debian }: Source, folder: string): void {
  const run = (command: string, ...args: string[]) => execFileSync(command, args, { cwd: folder, stdio: 'pipe' });
  if (maven) run('mvn', '-q', '-B', 'dependency:copy', `-Dartifact=${maven}`, `-DoutputDirectory=${folder}`);
  else if (npm) run('npm', 'pack', '--ignore-scripts', npm);
  else if (debian) run('apt-get', 'download', debian);
}

/** Throws unless these are the bytes that the source is pinned to. */
export function checkSource(name: string, bytes: Uint8Array): void {
  const { sha256 } = SOURCES[name];
  const found = createHash('sha256').update(bytes).digest('hex');
  if (found !== sha256) throw new Error(`${name} has the checksum ${found}, not ${sha256}`);
}

/** The path of a source's artifact, fetched by its registry's own client if need be, and checked. */
export function sourceFile(name: string): string {
  const source = SOURCES[name];
  if (!source) throw new Error(`dicts/sources.json has no source named ${name}`);
  const path = join(CACHE, `${name}-${source.sha256.slice(0, 12)}${source.maven ? '.jar' : ''}`);
  if (existsSync(path)) return path;

  mkdirSync(CACHE, { recursive: true });
  const folder = mkdtempSync(join(CACHE, 'download-'));
  try {
    download(source, folder);
    const artifact = join(folder, readdirSync(folder)[0]);
    checkSource(name, readFileSync(artifact));
    renameSync(artifact, path);
  } finally {
    rmSync(folder, { recursive: true });
  }
  return path;
}

/** The files of a Maven source whose paths pass the test. */
export function jarFiles(name: string, wanted: (path: string) => boolean): Map<string, Uint8Array> {
  return new Map(Object.entries(unzipSync(readFileSync(sourceFile(name)), { filter: (file) => wanted(file.name) })));
}

export function jarFile(name: string, path: string): Uint8Array {
  const bytes = jarFiles(name, (candidate) => candidate === path).get(path);
  if (!bytes) throw new Error(`${name} has no file ${path}`);
  return bytes;
}
