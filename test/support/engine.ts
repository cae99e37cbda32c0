import { flattenSettings } from '../../engine/component/settings.ts';
import { respond } from '../../engine/respond.ts';
import { AnalyzerCompiler } from '../../engine/settings/analyzer-compiler.ts';
import { linkAnalyzer } from '../../engine/settings/link.ts';
import { parseAnalyzeRequest, parseAnalyzerChoice } from '../../engine/settings/request.ts';

export function resourcesOf(files = {}) {
  return {
    readFile: async (path) => (Object.hasOwn(files, path) ? { bytes: Buffer.from(files[path]) } : undefined),
  };
}

/** The plan for an `_analyze` body. `settings` stand for an index, and `files` are `{path: text or bytes}`. */
export function compilePlan(body, { settings, files } = {}) {
  const choice = parseAnalyzerChoice(body, settings !== undefined);
  const flat = settings && flattenSettings({ index: settings.index ?? {} });
  for (const [key, value] of flattenSettings(settings ?? {})) flat.set(key.replace(/^(?!index\.)/, 'index.'), value);
  const compiler = new AnalyzerCompiler(flat, resourcesOf(files));
  if (choice.by === 'chain') return compiler.inline(choice.chain);
  return choice.by === 'normalizer' ? compiler.normalizer(choice.name) : compiler.analyzer(choice.name ?? 'default');
}

/** The response to an `_analyze` body, from the engine alone. */
export async function runRequest(body, context = {}) {
  const request = parseAnalyzeRequest(body, context.settings !== undefined);
  return respond(linkAnalyzer(await compilePlan(body, context)), request, context.maxTokenCount);
}
