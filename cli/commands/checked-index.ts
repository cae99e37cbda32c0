import { Budget, STORED_INDEX_LIMITS } from '../../engine/budget.ts';
import { invalid, quote } from '../../engine/errors.ts';
import type { Warn } from '../../engine/legacy/index.ts';
import type { Resources } from '../../engine/settings/resources.ts';
import { UsageError } from './command.ts';
import { resourcesFrom } from './inputs.ts';

/** The settings file of a command that takes it by `--settings` or as its one argument. */
export function settingsPath(option: string | undefined, positionals: readonly string[]): string {
  const [path, ...others] = option === undefined ? positionals : [option, ...positionals];
  if (path === undefined) throw new UsageError('name a settings file, as in --settings index.json');
  if (others.length > 0) throw new UsageError(`give one settings file, not also ${quote(others[0])}`);
  return path;
}

/** For checking an index that a server is to store: it may cost what it may there, where its synonym sets are too. */
export async function resourcesForChecking(configDir: string | undefined, warn: Warn): Promise<Resources> {
  const resources = await resourcesFrom(configDir);
  return {
    ...resources,
    async readFile(path) {
      const file = await resources.readFile(path);
      if (file) return file;
      const mend =
        configDir === undefined
          ? '; name its folder with --config-dir'
          : ` in ${quote(configDir)}; add it, or mend the path`;
      throw invalid(`there is no file ${quote(path)}${mend}`);
    },
    budget: new Budget(STORED_INDEX_LIMITS),
    async readSynonymSet(name) {
      warn(`the synonym set ${quote(name)} is kept on a server, so it is not checked here`);
      return [];
    },
  };
}
