import { encodeUtf8 } from '../../engine/encoding.ts';
import { overLimit } from '../../engine/errors.ts';
import type { JsonObject } from '../../engine/json.ts';
import { invertDocument, newMappings, parseSource } from '../../engine/search/documents/index.ts';
import type { Schema } from '../../engine/search/schema.ts';
import { updateMappings } from '../../engine/settings/index-definition.ts';
import { fieldsOf } from '../../engine/settings/mappings/fields.ts';
import { MAX_BODY_BYTES } from '../http/body.ts';
import { MAX_CALL_LENGTH, packFields, type Write } from '../index-store/document-api.ts';
import type { Caller } from '../indices/caller.ts';
import type { OpenIndex } from '../indices/open-index.ts';
import { schemaOf } from './index-schema.ts';
import { mergeObjects } from './updates.ts';

/** An index with the fields that a batch's documents bring, before the tenant is asked for all of them at once. */
export class Draft {
  /** A body for `PUT _mapping`, if there are new fields. */
  additions?: JsonObject;
  readonly #caller: Caller;
  #index: OpenIndex;
  #schema: Schema;

  constructor(caller: Caller, index: OpenIndex) {
    this.#caller = caller;
    this.#index = index;
    this.#schema = schemaOf(caller, index);
  }

  /** A document that is refused adds no field. */
  async analyze(source: string): Promise<NonNullable<Write['content']>> {
    if (source.length > MAX_BODY_BYTES / 3 && encodeUtf8(source).length > MAX_BODY_BYTES) {
      throw overLimit(`a document may have at most ${MAX_BODY_BYTES} bytes`, 413);
    }
    const document = parseSource(source);
    let index = this.#index;
    let schema = this.#schema;
    const added = newMappings(document, schema);
    if (added) {
      const definition = updateMappings(index.definition, added);
      index = { ...index, definition, fields: fieldsOf(definition.mappings) };
      schema = schemaOf(this.#caller, index);
    }
    const fields = packFields(await invertDocument(document, schema));
    if (source.length + fields.length > MAX_CALL_LENGTH) {
      throw overLimit(`a document and its terms may take at most ${MAX_CALL_LENGTH} characters; split it`, 413);
    }
    if (added) this.additions = mergeObjects(this.additions ?? {}, added);
    this.#index = index;
    this.#schema = schema;
    return { source, fields };
  }
}
