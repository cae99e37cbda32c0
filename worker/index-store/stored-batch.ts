import { overLimit, quote } from '../../engine/errors.ts';
import { refusalOf } from '../storage/refusal.ts';
import { type Condition, MAX_DOCUMENTS, type PackedField, type Write, type WriteResult } from './document-api.ts';
import { type Entry, PostingsTable } from './postings.ts';
import { StoredIndex, type Totals, UNKNOWN_FIELD } from './stored-index.ts';
import { OUTLINE, SOURCE, TextTable } from './texts.ts';

/** How long a deleted document's version is remembered: the default of Elasticsearch's `index.gc_deletes`. */
const TOMBSTONE_MS = 60_000;

type Outline = [field: number, occurrences: number, terms: string[]][];

/** What a batch changes in one field. */
class FieldChange {
  readonly added = new Map<string, Entry[]>();
  readonly removed = new Map<string, number[]>();
  documents = 0;
  occurrences = 0;
  postings = 0;

  count(sign: 1 | -1, occurrences: number, terms: number): void {
    if (terms > 0) this.documents += sign;
    this.occurrences += sign * occurrences;
    this.postings += sign * terms;
  }
}

function append<Item>(lists: Map<string, Item[]>, term: string, item: Item): void {
  const list = lists.get(term);
  if (list) list.push(item);
  else lists.set(term, [item]);
}

/** Why a condition fails, if it does. `number` is that of the live document, and an unknown id has version -1. */
function conflictOf(condition: Condition, number: number | undefined, version: number): string | undefined {
  const { absent, sequence, primaryTerm = 1, external } = condition;
  if (absent && number !== undefined) return `document already exists (current version [${version}])`;
  if (sequence !== undefined && (sequence + 1 !== number || primaryTerm !== 1)) {
    const found = number === undefined ? 'there is no such document' : `it has [${number - 1}] and [1]`;
    return `required seqNo [${sequence}] and primary term [${primaryTerm}], but ${found}`;
  }
  if (external && version >= external.version + Number(external.orEqual)) {
    return `the version [${external.version}] is not above the current version [${version}]`;
  }
  return undefined;
}

/** One batch of writes to an object's SQLite. Apply it inside a transaction. */
export class StoredBatch {
  readonly #sql: SqlStorage;
  readonly #index: StoredIndex;
  readonly #texts: TextTable;
  readonly #totals: Totals;
  readonly #fieldNumbers = new Map<string, number>();
  readonly #changes = new Map<number, FieldChange>();

  constructor(sql: SqlStorage) {
    this.#sql = sql;
    this.#index = new StoredIndex(sql);
    this.#texts = new TextTable(sql);
    this.#totals = this.#index.totals();
  }

  apply(writes: readonly Write[]): WriteResult[] {
    const sql = this.#sql;
    sql.exec('DELETE FROM tombstones WHERE time < ?', Date.now() - TOMBSTONE_MS);
    const results = writes.map((write) => this.#write(write));
    const table = new PostingsTable(sql);
    for (const [field, { added, removed, documents, occurrences, postings }] of this.#changes) {
      // Additions go first, since a batch may remove a document that it has itself added.
      for (const [term, entries] of added) table.addBlock(field, term, entries);
      for (const [term, numbers] of removed) table.remove(field, term, numbers);
      sql.exec(
        `UPDATE fields SET documents = documents + ?, occurrences = occurrences + ?, postings = postings + ?
         WHERE number = ?`,
        documents,
        occurrences,
        postings,
        field,
      );
    }
    sql.exec('UPDATE totals SET documents = ?, writes = ?', this.#totals.documents, this.#totals.writes);
    return results;
  }

  #write({ id, condition, content }: Write): WriteResult {
    const current = this.#index.find(id);
    const previous = current?.version ?? this.#deletedVersion(id);
    const conflict = conflictOf(condition, current?.number, previous ?? -1);
    if (conflict) {
      const reason = `${quote(id)}: version conflict, ${conflict}`;
      return { type: 'version_conflict_engine_exception', reason, status: 409 };
    }
    if (content && !current && this.#totals.documents >= MAX_DOCUMENTS) {
      return refusalOf(overLimit(`an index holds at most ${MAX_DOCUMENTS} documents; delete some first`));
    }
    const version = condition.external?.version ?? (previous ?? 0) + 1;
    const sequence = this.#totals.writes++;
    if (current) this.#remove(current.number);
    else if (previous !== undefined) this.#sql.exec('DELETE FROM tombstones WHERE id = ?', id);
    if (!content) {
      this.#sql.exec('INSERT INTO tombstones VALUES (?, ?, ?)', id, version, Date.now());
      return { result: current ? 'deleted' : 'not_found', version, sequence };
    }
    this.#sql.exec('INSERT INTO documents VALUES (?, ?, ?)', sequence + 1, id, version);
    this.#add(sequence + 1, content.source, JSON.parse(content.fields));
    return { result: current ? 'updated' : 'created', version, sequence };
  }

  #deletedVersion(id: string): number | undefined {
    return this.#sql.exec<{ version: number }>('SELECT version FROM tombstones WHERE id = ?', id).toArray()[0]?.version;
  }

  #add(document: number, source: string, fields: readonly PackedField[]): void {
    const outline: Outline = [];
    for (const [path, norm, values, terms] of fields) {
      const field = this.#fieldNumber(path);
      const change = this.#changeOf(field);
      let occurrences = 0;
      for (const [term, frequency, positions] of terms) {
        append(change.added, term, [document, frequency, norm, positions]);
        occurrences += frequency;
      }
      change.count(1, occurrences, terms.length);
      this.#texts.add(field, document, JSON.stringify(values));
      outline.push([field, occurrences, terms.map(([term]) => term)]);
    }
    this.#texts.add(SOURCE, document, source);
    this.#texts.add(OUTLINE, document, JSON.stringify(outline));
    this.#totals.documents++;
  }

  #remove(document: number): void {
    const outline: Outline = JSON.parse(this.#texts.get(OUTLINE, document));
    for (const [field, occurrences, terms] of outline) {
      const change = this.#changeOf(field);
      for (const term of terms) append(change.removed, term, document);
      change.count(-1, occurrences, terms.length);
      this.#texts.delete(field, document);
    }
    this.#texts.delete(SOURCE, document);
    this.#texts.delete(OUTLINE, document);
    this.#sql.exec('DELETE FROM documents WHERE number = ?', document);
    this.#totals.documents--;
  }

  #fieldNumber(path: string): number {
    let number = this.#fieldNumbers.get(path) ?? this.#index.fieldNumber(path);
    if (number === UNKNOWN_FIELD) {
      ({ number } = this.#sql
        .exec<{ number: number }>('INSERT INTO fields (path) VALUES (?) RETURNING number', path)
        .one());
    }
    this.#fieldNumbers.set(path, number);
    return number;
  }

  #changeOf(field: number): FieldChange {
    const change = this.#changes.get(field) ?? new FieldChange();
    this.#changes.set(field, change);
    return change;
  }
}
