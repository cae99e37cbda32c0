import { newMappings } from '../../engine/search/documents/index.ts';
import { MemoryDocuments } from '../../engine/search/memory-documents.ts';
import { count, search } from '../../engine/search/request/index.ts';
import { Schema } from '../../engine/search/schema.ts';
import { choosePlan } from '../../engine/settings/choose.ts';
import { parseIndexDefinition, updateMappings } from '../../engine/settings/index-definition.ts';
import { compileIndex } from '../../engine/settings/index-plan.ts';
import { linkAnalyzer } from '../../engine/settings/link.ts';
import { fieldsOf } from '../../engine/settings/mappings/fields.ts';
import { packReader, resourcesOf } from './engine.ts';

/** An index in memory. `documents` are sources by id, or a list of sources whose ids count from 1. */
export async function indexOf(body = {}, documents = [], name = 'test') {
  let definition = parseIndexDefinition(body);
  const resources = resourcesOf();
  const plan = await compileIndex(definition.settings, resources);
  const freshSchema = () => {
    const { settings, mappings } = definition;
    const index = { settings, fields: fieldsOf(mappings), plan };
    const analyzer = async (choice) => linkAnalyzer(await choosePlan(choice, index, resources));
    return new Schema(index, mappings, packReader(), analyzer);
  };
  const held = new MemoryDocuments();
  const entries = Array.isArray(documents)
    ? documents.map((source, place) => [String(place + 1), source])
    : Object.entries(documents);
  for (const [id, source] of entries) {
    const added = newMappings(source, freshSchema());
    if (added) definition = updateMappings(definition, added);
    await held.add(id, source, freshSchema());
  }
  const target = () => held.target(name, freshSchema());
  const answer =
    (respond) =>
    (request = {}, parameters = {}) =>
      respond(request, new Map(Object.entries(parameters)), [target()]);
  return { schema: freshSchema(), reader: held.reader, target, search: answer(search), count: answer(count) };
}
