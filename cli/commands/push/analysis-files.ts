import { realpath } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { Workspace } from '../../../engine/diagnose/workspace.ts';
import { invalid, quote } from '../../../engine/errors.ts';
import type { Warn } from '../../../engine/legacy/index.ts';
import type { IndexDefinition } from '../../../engine/settings/index-definition.ts';
import { resourcesForChecking } from '../checked-index.ts';

/** What a cluster keeps in its config folder besides analysis files. */
const PRIVATE_PATHS = [
  /(^|\/)(elasticsearch|opensearch|kibana|roles|role_mapping|internal_users|operator_users)\.ya?ml$/i,
  /(^|\/)(users|users_roles|service_tokens|jvm\.options|log4j2\.properties|\.env(\.[^/]*)?)$/i,
  /(^|\/)(certs|jvm\.options\.d|opensearch-security|x-pack|\.git|\.ssh)\//i,
  /\.(keystore|truststore|jks|p12|pfx|pem|key|crt|cer|der|keytab)$/i,
];
const PEM_BLOCK = /-----BEGIN [A-Z0-9 ]+-----/;

/**
 * Compiles the index, and gives the files that it read. No other file of the folder is even opened, and settings that
 * name a secret are refused before a message could quote a line of it.
 */
export async function analysisFiles(
  definition: IndexDefinition,
  configDir: string,
  warn: Warn,
): Promise<Map<string, Uint8Array>> {
  const resources = await resourcesForChecking(configDir, warn);
  const files = new Map<string, Uint8Array>();
  const readFile: typeof resources.readFile = async (path) => {
    const file = await resources.readFile(path);
    if (!file) return undefined;
    if (await isPrivate(configDir, path, file.bytes)) {
      throw invalid(
        `${quote(path)} looks like a cluster's own configuration, key or certificate, which is never uploaded; name an analysis file`,
      );
    }
    files.set(path, file.bytes);
    return file;
  };
  await new Workspace({ ...resources, readFile }, warn, definition).index();
  return files;
}

async function isPrivate(configDir: string, path: string, bytes: Uint8Array): Promise<boolean> {
  // A link with a harmless name may lead to a secret.
  const target = relative(await realpath(configDir), await realpath(join(configDir, path))).replaceAll(sep, '/');
  if (PRIVATE_PATHS.some((pattern) => pattern.test(path) || pattern.test(target))) return true;
  return PEM_BLOCK.test(Buffer.from(bytes).toString('latin1'));
}
