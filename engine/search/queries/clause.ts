import { didYouMean, invalid, quote } from '../../errors.ts';
import { isJsonObject, type Json, type JsonObject, ownValue } from '../../json.ts';
import { malformed } from '../request-values.ts';

export type Scalar = string | number | boolean;

function isScalar(value: Json | undefined): value is Scalar {
  return value !== undefined && typeof value !== 'object';
}

export function checkBoost(boost: number): number {
  if (boost < 0) throw invalid('negative [boost] are not allowed; use a value from 0 to 1 to lower a score');
  return boost;
}

/** The parameters of one query of the DSL. Any but `boost` and the known ones is refused. Null counts as left out. */
export class Clause {
  readonly #name: string;
  readonly #body: JsonObject;

  constructor(name: string, body: Json, known: readonly string[]) {
    if (!isJsonObject(body)) throw malformed(`[${name}] query malformed: its parameters must be an object`);
    const keys = [...known, 'boost'];
    for (const key of Object.keys(body)) {
      if (keys.includes(key)) continue;
      const mend = didYouMean(key, keys) || `; it takes [${keys.join(', ')}]`;
      throw malformed(`[${name}] query does not support ${quote(key)}${mend}`);
    }
    this.#name = name;
    this.#body = body;
  }

  get boost(): number {
    return checkBoost(this.float('boost') ?? 1);
  }

  get(key: string): Json | undefined {
    return ownValue(this.#body, key) ?? undefined;
  }

  get keys(): string[] {
    return Object.keys(this.#body);
  }

  /** An array's items, or a lone value. */
  list(key: string): readonly Json[] {
    const value = this.get(key) ?? [];
    return Array.isArray(value) ? value : [value];
  }

  scalars(key: string): Scalar[] {
    return this.list(key).map((value) => (isScalar(value) ? value : this.#refuse(key, 'a list of plain values')));
  }

  scalar(key: string): Scalar | undefined {
    const value = this.get(key);
    return value === undefined || isScalar(value) ? value : this.#refuse(key, 'a string, a number or a boolean');
  }

  required(key: string): Scalar {
    return this.scalar(key) ?? this.#refuse(key, 'given');
  }

  text(key: string): string | undefined {
    return this.scalar(key)?.toString();
  }

  float(key: string): number | undefined {
    const text = this.text(key);
    if (text === undefined) return undefined;
    const value = Math.fround(Number(text));
    return text.trim() !== '' && Number.isFinite(value) ? value : this.#refuse(key, 'a number');
  }

  fraction(key: string): number | undefined {
    const value = this.float(key);
    return value === undefined || (value >= 0 && value <= 1) ? value : this.#refuse(key, 'from 0 to 1');
  }

  count(key: string): number | undefined {
    const value = this.float(key);
    if (value === undefined) return undefined;
    return value >= 0 && value <= 2 ** 31
      ? Math.trunc(Number(this.get(key)))
      : this.#refuse(key, 'from 0 to 2147483647');
  }

  flag(key: string): boolean | undefined {
    const choice = this.choice(key, ['true', 'false']);
    return choice && choice === 'true';
  }

  choice<Choice extends string>(key: string, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(key);
    if (text === undefined) return undefined;
    const lower = text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
    return (
      choices.find((choice) => choice === lower) ??
      this.#refuse(key, `one of [${choices.join(', ')}], not ${quote(text)}`)
    );
  }

  #refuse(key: string, wanted: string): never {
    throw malformed(`[${this.#name}] query: ${quote(key)} must be ${wanted}`);
  }
}

/** Reads `{field: {…}}`, or `{field: value}` where the value stands for the parameter `known[0]`. */
export function fieldClause(name: string, body: Json, known: readonly string[]): [path: string, clause: Clause] {
  const entries = isJsonObject(body) ? Object.entries(body) : [];
  if (entries.length > 1) {
    throw malformed(
      `[${name}] query doesn't support multiple fields, found ${quote(entries[0][0])} and ${quote(entries[1][0])}`,
    );
  }
  if (entries.length === 0 || entries[0][0] === '') throw malformed(`[${name}] query must name a field`);
  const [path, value] = entries[0];
  return [path, new Clause(name, isJsonObject(value) ? value : { [known[0]]: value }, known)];
}
