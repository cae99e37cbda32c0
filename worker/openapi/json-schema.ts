// Short ways to write JSON Schema.
import type { JsonObject } from '../../engine/json.ts';

export type Schema = JsonObject;
type Properties = Readonly<Record<string, Schema>>;

export const STRING: Schema = { type: 'string' };
export const INTEGER: Schema = { type: 'integer' };
export const BOOLEAN: Schema = { type: 'boolean' };
export const OBJECT: Schema = { type: 'object' };

export const named = (name: string): Schema => ({ $ref: `#/components/schemas/${name}` });
export const listOf = (items: Schema): Schema => ({ type: 'array', items });
export const mapOf = (values: Schema): Schema => ({ type: 'object', additionalProperties: values });
export const either = (...anyOf: Schema[]): Schema => ({ anyOf });
export const wordFrom = (...words: string[]): Schema => ({ type: 'string', enum: words });
export const described = (schema: Schema, description: string): Schema => ({ ...schema, description });

export function object(required: Properties, optional: Properties = {}): Schema {
  const names = Object.keys(required);
  return { type: 'object', properties: { ...required, ...optional }, ...(names.length > 0 && { required: names }) };
}
