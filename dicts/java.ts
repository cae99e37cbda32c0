import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { sourceFile } from './sources.ts';

/** The reference's Java. Its Unicode version and its break rules reach the output, so no other will do. */
const JAVA_VERSION = 25;
const JVM_FOLDER = '/usr/lib/jvm';

export function javaHome(): string {
  const installed = existsSync(JVM_FOLDER) ? readdirSync(JVM_FOLDER).map((name) => join(JVM_FOLDER, name)) : [];
  const home = [process.env.JAVA_HOME ?? '', ...installed].find((folder) => {
    const release = join(folder, 'release');
    return existsSync(release) && readFileSync(release, 'utf8').includes(`JAVA_VERSION="${JAVA_VERSION}`);
  });
  if (!home) throw new Error(`set JAVA_HOME to a JDK ${JAVA_VERSION}`);
  return home;
}

export interface ExporterRun {
  /** The sources to put on the class path. */
  readonly jars?: readonly string[];
  readonly args?: readonly string[];
  readonly jvmOptions?: readonly string[];
}

/** Runs `dicts/exporters/{name}.java` and returns what it prints. */
export function runExporter(name: string, { jars = [], args = [], jvmOptions = [] }: ExporterRun = {}): Buffer {
  const classPath = jars.length > 0 ? ['-cp', jars.map(sourceFile).join(delimiter)] : [];
  const program = join(import.meta.dirname, 'exporters', `${name}.java`);
  return execFileSync(
    join(javaHome(), 'bin', 'java'),
    ['-Dstdout.encoding=UTF-8', ...jvmOptions, ...classPath, program, ...args],
    { maxBuffer: 2 ** 30, stdio: ['ignore', 'pipe', 'inherit'] },
  );
}

/** An exporter's output as rows of tab-separated fields. */
export function exportRows(name: string, run?: ExporterRun): string[][] {
  const lines = runExporter(name, run).toString().split('\n');
  return lines.filter((line) => line !== '').map((line) => line.split('\t'));
}

/** The rows of one kind, without the first field, which names it. */
export type RowsOf = (kind: string) => string[][];

export function rowsByKind(rows: readonly string[][]): RowsOf {
  return (kind) => rows.filter((row) => row[0] === kind).map((row) => row.slice(1));
}
