// A dictionary's folder: one .aff file, any number of .dic files, and perhaps its settings.
import type { CompileContext } from '../../component/context.ts';
import { boolean } from '../../component/options.ts';
import { readText } from '../../component/rules.ts';
import { flattenSettings } from '../../component/settings.ts';
import { invalid, lacking, overLimit, quote } from '../../errors.ts';
import { isJsonObject } from '../../json.ts';
import { type Dictionary, DictionaryBuilder } from './dictionary.ts';

const SETTINGS_FILES = ['settings.yml', 'settings.json'];
const MAX_SETTINGS_LENGTH = 4096;

/** The filters of one index share a dictionary, however their other options differ. */
const loaded = new WeakMap<CompileContext, Map<string, Dictionary>>();

export async function loadDictionary(context: CompileContext, folder: string): Promise<Dictionary> {
  const known = loaded.get(context) ?? new Map<string, Dictionary>();
  const dictionary = known.get(folder) ?? (await compileFolder(context, folder));
  loaded.set(context, known.set(folder, dictionary));
  return dictionary;
}

async function compileFolder(context: CompileContext, folder: string): Promise<Dictionary> {
  const paths = await context.listFiles(folder);
  const affixPaths = paths.filter((path) => path.endsWith('.aff'));
  const wordPaths = paths.filter((path) => path.endsWith('.dic'));
  if (affixPaths.length === 0 || wordPaths.length === 0) {
    const ending = affixPaths.length === 0 ? '.aff' : '.dic';
    throw lacking('fileInFolder', `there is no ${ending} file in ${quote(folder)}`);
  }
  if (affixPaths.length > 1) {
    throw invalid(`a dictionary has one .aff file, not ${quote(affixPaths.join(', '))}; keep one of them`);
  }

  const settingsPath = SETTINGS_FILES.flatMap((name) => paths.filter((path) => path.endsWith(`/${name}`))).at(0);
  const ignoreCase = settingsPath !== undefined && (await readIgnoreCase(context, settingsPath));
  const read = async (path: string) => ({ path, bytes: (await context.readFile(path)).bytes });
  const builder = new DictionaryBuilder(await read(affixPaths[0]), ignoreCase, context.budget);
  for (const path of wordPaths) builder.addWords(await read(path));
  return builder.build();
}

async function readIgnoreCase(context: CompileContext, path: string): Promise<boolean> {
  const text = await readText(context, path);
  if (text.length > MAX_SETTINGS_LENGTH) {
    throw overLimit(`${quote(path)} may have at most ${MAX_SETTINGS_LENGTH} characters`);
  }
  // JSON is YAML too.
  const { parse } = await import('yaml');
  let settings: unknown;
  try {
    settings = parse(text, { logLevel: 'error', maxAliasCount: 0 }) ?? {};
  } catch {
    // Refused below, like any other content that is no object.
  }
  if (!isJsonObject(settings)) throw invalid(`${quote(path)} must hold settings, such as {"ignore_case": true}`);
  return boolean(false).read(flattenSettings(settings), 'ignore_case');
}
