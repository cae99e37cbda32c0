import { packagedChunks } from '../../cli/pack-files.ts';
import { Budget, STORED_INDEX_LIMITS } from '../../engine/budget.ts';
import { flattenSettings } from '../../engine/component/settings.ts';
import { createChunkCache } from '../../engine/packs/cache.ts';
import { PackReader } from '../../engine/packs/reader.ts';
import { respond } from '../../engine/respond.ts';
import { AnalyzerCompiler } from '../../engine/settings/analyzer-compiler.ts';
import { linkAnalyzer } from '../../engine/settings/link.ts';
import { parseAnalyzeRequest, parseAnalyzerChoice } from '../../engine/settings/request.ts';
import { filesIn, localResources } from '../../engine/settings/resources.ts';

const sharedCache = createChunkCache();

/** A request's reader of the real packs. With a cache of its own it starts cold. */
export const packReader = (cache = sharedCache) => new PackReader(cache, packagedChunks);

export function resourcesOf(files = {}, packs = packReader()) {
  return localResources(
    packs,
    async (path) => (Object.hasOwn(files, path) ? { bytes: Buffer.from(files[path]) } : undefined),
    async (folder) => filesIn(folder, Object.keys(files)),
  );
}

/** The plan for an `_analyze` body. `settings` stand for an index, and `files` are `{path: text or bytes}`. */
export function compilePlan(body, { settings, files, packs } = {}) {
  const choice = parseAnalyzerChoice(body, settings !== undefined);
  const flat = settings && flattenSettings({ index: settings.index ?? {} });
  for (const [key, value] of flattenSettings(settings ?? {})) flat.set(key.replace(/^(?!index\.)/, 'index.'), value);
  const compiler = new AnalyzerCompiler(flat, {
    ...resourcesOf(files, packs),
    ...(flat && { budget: new Budget(STORED_INDEX_LIMITS) }),
  });
  if (choice.by === 'chain') return compiler.inline(choice.chain);
  return choice.by === 'normalizer' ? compiler.normalizer(choice.name) : compiler.analyzer(choice.name ?? 'default');
}

/** The response to an `_analyze` body, from the engine alone. */
export async function runRequest(body, context = {}) {
  const request = parseAnalyzeRequest(body, context.settings !== undefined);
  return respond(
    linkAnalyzer(await compilePlan(body, context)),
    request,
    context.packs ?? packReader(),
    context.maxTokenCount,
  );
}
