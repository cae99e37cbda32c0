import type { CompileContext } from '../component/context.ts';
import { integer } from '../component/options.ts';
import type { Settings } from '../component/settings.ts';
import { invalid, quote } from '../errors.ts';
import { writePack } from '../packs/writer.ts';
import { normalizePath, noSuchFile, type Resources } from './resources.ts';

/** What the components of one index, or of one request, compile with. */
export function createContext(settings: Settings, resources: Resources): CompileContext {
  const { packs, budget } = resources;
  return {
    limits: {
      maxNgramDiff: integer(1, { min: 0 }).read(settings, 'index.max_ngram_diff'),
      maxShingleDiff: integer(3, { min: 0 }).read(settings, 'index.max_shingle_diff'),
    },
    budget,
    async readFile(path) {
      const file = await resources.readFile(normalizePath(path));
      if (!file) throw noSuchFile(path);
      return file;
    },
    listFiles: async (folder) => resources.listFiles(normalizePath(folder)),
    async readSynonymSet(name) {
      const rules = await resources.readSynonymSet(name);
      if (!rules)
        throw invalid(`there is no synonym set ${quote(name)}; a server stores one with PUT /_synonyms/{set}`);
      return rules;
    },
    async withPacks(work) {
      const undo = budget.mark();
      return packs.run(() => {
        // An attempt that ends for want of chunks costs nothing, so that the cache has no say in the outcome.
        undo();
        return work({ budget, packs });
      });
    },
    derivePack: (path, recipe, build) =>
      resources.derivedPack(normalizePath(path), recipe, async () => writePack(path, await build(), 1)),
  };
}
