import { invalid, quote } from '../../errors.ts';
import { type Field, METADATA_FIELDS } from '../../settings/mappings/fields.ts';
import { termKind } from '../field-values.ts';
import type { Schema } from '../schema.ts';

/** A field to sort or aggregate on, or nothing if the index does not map it. */
export function valueField(path: string, schema: Schema): Field | undefined {
  const refusal = (why: string) => invalid(`cannot sort or aggregate on ${quote(path)}: ${why}`);
  if (METADATA_FIELDS.includes(path)) throw refusal('metadata fields are not supported; copy it to a keyword field');
  const field = schema.fields.get(path);
  if (!field) return undefined;
  const kind = termKind(field);
  if (kind === 'none') throw refusal(`the type ${quote(field.type)} is not supported`);
  if (kind === 'text' && field.parameters.fielddata !== true) {
    throw refusal('Fielddata is disabled on text fields. Use a keyword field, or set fielddata=true on it');
  }
  if (kind !== 'text' && field.parameters.doc_values === false) throw refusal('its [doc_values] are switched off');
  return field;
}
