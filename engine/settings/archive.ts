// A tenant's settings, files and synonym sets as one document.
import { invalid, quote, within } from '../errors.ts';
import { checkKeys, isJsonObject, type Json, type JsonObject } from '../json.ts';

export const ARCHIVE_FORMAT = 1;
const SECTIONS = ['format', 'files', 'synonyms', 'indices'];

/** The entries of one section, each read by `read`. A refusal names the entry. */
export async function readSection<Item>(
  archive: JsonObject,
  section: 'files' | 'synonyms' | 'indices',
  read: (name: string, entry: JsonObject) => Item | Promise<Item>,
): Promise<Item[]> {
  const entries: Json = archive[section] ?? {};
  if (!isJsonObject(entries)) throw invalid(`[${section}] must be an object`);
  const items: Item[] = [];
  for (const [name, entry] of Object.entries(entries)) {
    try {
      if (!isJsonObject(entry)) throw invalid('it must be an object');
      items.push(await read(name, entry));
    } catch (error) {
      throw within(`${quote(name)} in [${section}]`, error);
    }
  }
  return items;
}

export function checkArchive(archive: JsonObject): void {
  checkKeys(archive, SECTIONS);
  if (archive.format !== ARCHIVE_FORMAT) throw invalid(`[format] must be ${ARCHIVE_FORMAT}, as GET /_export writes it`);
}
