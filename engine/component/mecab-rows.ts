// The part of a user's MeCab CSV that is the same in every language: surface, left id, right id and cost.

import { quote } from '../errors.ts';
import { OPEN_QUOTE, splitCsvLine } from '../text/csv.ts';
import type { Model } from '../text/lattice/dictionary.ts';
import { trimControls } from '../text/strings.ts';
import type { CompileContext } from './context.ts';
import { badRule, type Rule, readRuleFile } from './rules.ts';

export const MIN_WORD_COST = -0x8000;
export const MAX_WORD_COST = 0x7fff;
const MAX_SURFACE_LENGTH = 255;

/** A number is undefined where the row leaves it for the language to derive. */
export interface MecabRow {
  readonly surface: string;
  readonly leftId: number | undefined;
  readonly rightId: number | undefined;
  readonly cost: number | undefined;
  /** The columns after the cost, at least one. Null is an empty column or `*`, and a short row just ends. */
  readonly features: readonly (string | null)[];
}

const isEmpty = (field: string): boolean => field === '' || field === '*';

function readNumber(rule: Rule, name: string, field: string, min: number, max: number): number | undefined {
  if (isEmpty(field)) return undefined;
  const value = Number(field);
  if (/^[+-]?\d+$/.test(field) && value >= min && value <= max) return value;
  throw badRule(rule, `the ${name} must be empty or a whole number from ${min} to ${max}, not ${quote(field)}`);
}

/** MeCab's own tools take -1 for an id that is to be derived. */
function readId(rule: Rule, name: string, field: string, count: number): number | undefined {
  return field === '-1' ? undefined : readNumber(rule, name, field, 0, count - 1);
}

/** The rows of a file, without those of commas alone that a spreadsheet leaves. */
export async function readMecabFile(context: CompileContext, path: string): Promise<Rule[]> {
  return (await readRuleFile(context, path)).filter(({ text }) => !/^[, ]*$/.test(text));
}

/** Refuses a row that is malformed, or whose numbers the model has no place for. */
export function readMecabRow(rule: Rule, model: Model): MecabRow {
  const fields = splitCsvLine(rule.text);
  if (fields.length === 0) throw badRule(rule, OPEN_QUOTE);
  const [surface, leftId, rightId, cost, ...features] = fields.map(trimControls);
  if (features.length === 0) {
    throw badRule(rule, 'a row needs a surface, a left id, a right id, a cost and a part of speech, between commas');
  }
  if (surface === '' || surface.length > MAX_SURFACE_LENGTH) {
    throw badRule(rule, `the surface must have from 1 to ${MAX_SURFACE_LENGTH} characters`);
  }
  return {
    surface,
    leftId: readId(rule, 'left id', leftId, model.rows.length),
    rightId: readId(rule, 'right id', rightId, model.columns.length),
    cost: readNumber(rule, 'cost', cost, MIN_WORD_COST, MAX_WORD_COST),
    features: features.map((feature) => (isEmpty(feature) ? null : feature)),
  };
}
