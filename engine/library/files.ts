import { encodeUtf8 } from '../encoding.ts';
import { invalid, quote } from '../errors.ts';
import { isJsonObject } from '../json.ts';
import { filesIn, normalizePath, type Resources } from '../settings/resources.ts';

export type Folder = Pick<Resources, 'readFile' | 'listFiles'>;

/** The `files` of an analyzer's options, laid over a folder. */
export function folderWith(files: unknown = {}, base?: Folder): Folder {
  if (!isJsonObject(files) || Symbol.iterator in files)
    throw invalid('[files] must be a plain object of texts or bytes by their paths');
  const given = new Map(Object.entries(files).map(([path, content]) => [normalizePath(path), bytesOf(path, content)]));
  return {
    async readFile(path) {
      const bytes = given.get(path);
      const file = bytes ? { bytes } : await base?.readFile(path);
      if (!file) throw invalid(`there is no file ${quote(path)} in [files]${base ? ' or in [configDir]' : ''}`);
      return file;
    },
    listFiles: async (folder) =>
      filesIn(folder, new Set([...given.keys(), ...((await base?.listFiles(folder)) ?? [])])),
  };
}

function bytesOf(path: string, content: unknown): Uint8Array {
  // The byte-order mark keeps a text that declares another encoding from being read in it.
  if (typeof content === 'string') return encodeUtf8(content.startsWith('\uFEFF') ? content : `\uFEFF${content}`);
  if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  if (content instanceof ArrayBuffer) return new Uint8Array(content);
  throw invalid(`the file ${quote(path)} in [files] must be a string, a Uint8Array or an ArrayBuffer`);
}
