import type { JsonObject } from '../json.ts';
import { invertDocument } from './documents/index.ts';
import { execute } from './execute/index.ts';
import { MemoryIndex } from './memory-index.ts';
import type { SearchResult, SearchTarget } from './request/index.ts';
import type { Schema } from './schema.ts';

/** Documents in memory, which `search` and `count` can take for an index. */
export class MemoryDocuments {
  readonly reader = new MemoryIndex();
  readonly #stored: SearchResult['documents'][number][] = [];

  async add(id: string, source: JsonObject, schema: Schema): Promise<void> {
    const number = this.reader.add(id, await invertDocument(source, schema));
    this.#stored[number] = { id, source: JSON.stringify(source) };
  }

  target(name: string, schema: Schema): SearchTarget {
    const run: SearchTarget['run'] = async (execution) => {
      const matches = execute(execution, this.reader);
      return { matches, documents: matches.hits.map((hit) => this.#stored[hit.document]) };
    };
    return { name, schema, run };
  }
}
