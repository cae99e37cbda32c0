import type { Budget } from '../budget.ts';
import { decodeUtf8, encodeUtf8 } from '../encoding.ts';
import { overLimit } from '../errors.ts';
import { ROOT } from '../text/trie.ts';
import { type PhraseTree, PhraseTreeBuilder, withRoom, wordsOf } from './phrase-tree.ts';

/** Compiled rules, as plain data. A rule's synonyms are listed once, and each phrase that it matches links to them. */
export interface SynonymTable {
  readonly phrases: PhraseTree;
  /** 1 for a phrase that begins a longer one which some rule matches. */
  readonly continues: Uint8Array;
  /** Each rule's synonyms, with `LIST_END` before and after them. */
  readonly lists: Int32Array;
  /** A phrase's links run from `linkStarts[phrase]` up to `linkStarts[phrase + 1]`, in the order of the rules. */
  readonly linkStarts: Int32Array;
  /** The phrase's own place in a list of its equivalents, or the complement of where its replacements begin. */
  readonly links: Int32Array;
}

/** An analyzed term. A quirk: it matches with its lone surrogates, but as a synonym it has U+FFFD for them. */
export interface Phrase {
  readonly matched: number;
  readonly emitted: number;
}

export interface Synonyms {
  /** The words of each. */
  readonly phrases: readonly string[][];
  readonly keepsOriginal: boolean;
}

const LIST_END = ROOT;
const MAX_TABLE_MEBIBYTES = 32;
const SURROGATE = /[\ud800-\udfff]/;

export function hasSynonyms({ linkStarts }: SynonymTable, phrase: number): boolean {
  return linkStarts[phrase] < linkStarts[phrase + 1];
}

/** What all the rules together make of a phrase, each synonym once. */
export function synonymsOf(table: SynonymTable, phrase: number, budget: Budget): Synonyms {
  const { lists, linkStarts, links } = table;
  const distinct = new Set<number>();
  let keepsOriginal = false;
  for (let i = linkStarts[phrase]; i < linkStarts[phrase + 1]; i++) {
    const link = links[i];
    keepsOriginal ||= link >= 0;
    const start = link >= 0 ? lists.lastIndexOf(LIST_END, link) + 1 : ~link;
    let place = start;
    for (; lists[place] !== LIST_END; place++) if (place !== link) distinct.add(lists[place]);
    budget.spend(2 * (place - start));
    budget.holdTokens(distinct.size);
  }

  const phrases: string[][] = [];
  let wordCount = 0;
  for (const synonym of distinct) {
    const words = wordsOf(table.phrases, synonym, budget);
    wordCount += words.length;
    budget.holdTokens(wordCount);
    phrases.push(words);
  }
  return { phrases, keepsOriginal };
}

export class SynonymTableBuilder {
  readonly #phrases: PhraseTreeBuilder;
  #lists = Int32Array.of(LIST_END);
  #listsLength = 1;
  /** Pairs of a phrase and one of its links. */
  #pairs = new Int32Array(0);
  #pairsLength = 0;

  constructor(budget: Budget) {
    this.#phrases = new PhraseTreeBuilder(budget);
  }

  phrase(words: readonly string[]): Phrase {
    const matched = this.#phrases.add(words);
    const emitted = words.some((word) => SURROGATE.test(word))
      ? this.#phrases.add(words.map((word) => decodeUtf8(encodeUtf8(word))))
      : matched;
    if (this.#phrases.bytes + 4 * this.#listsLength + 2 * this.#pairsLength > MAX_TABLE_MEBIBYTES * 2 ** 20) {
      throw overLimit(`the rules of one filter may compile to at most ${MAX_TABLE_MEBIBYTES} MiB; use fewer terms`);
    }
    return { matched, emitted };
  }

  /** Each phrase stays, and gains the others. */
  addEquivalents(phrases: readonly Phrase[]): void {
    if (phrases.length < 2) return;
    const start = this.#addList(phrases);
    for (let i = 0; i < phrases.length; i++) this.#addLink(phrases[i], start + i);
  }

  addReplacements(phrases: readonly Phrase[], replacements: readonly Phrase[]): void {
    if (replacements.length === 0) return;
    const start = this.#addList(replacements);
    for (const phrase of phrases) this.#addLink(phrase, ~start);
  }

  finish(): SynonymTable {
    const phrases = this.#phrases.finish();
    const { parents } = phrases;
    const pairs = this.#pairs;

    // A counting sort by phrase. It fills each phrase's range from the end, which leaves the range's start behind.
    const linkStarts = new Int32Array(parents.length + 1);
    const links = new Int32Array(this.#pairsLength / 2);
    for (let i = 0; i < this.#pairsLength; i += 2) linkStarts[pairs[i]]++;
    for (let phrase = 1; phrase < linkStarts.length; phrase++) linkStarts[phrase] += linkStarts[phrase - 1];
    for (let i = this.#pairsLength - 2; i >= 0; i -= 2) links[--linkStarts[pairs[i]]] = pairs[i + 1];

    const continues = new Uint8Array(parents.length);
    const table = { phrases, continues, lists: this.#lists.slice(0, this.#listsLength), linkStarts, links };
    // A phrase is numbered after its parent, so one pass backwards reaches every ancestor.
    for (let phrase = parents.length - 1; phrase > ROOT; phrase--) {
      if (continues[phrase] === 1 || hasSynonyms(table, phrase)) continues[parents[phrase]] = 1;
    }
    return table;
  }

  #addList(phrases: readonly Phrase[]): number {
    const start = this.#listsLength;
    this.#lists = withRoom(this.#lists, start + phrases.length + 1);
    for (const { emitted } of phrases) this.#lists[this.#listsLength++] = emitted;
    this.#lists[this.#listsLength++] = LIST_END;
    return start;
  }

  #addLink({ matched }: Phrase, link: number): void {
    this.#pairs = withRoom(this.#pairs, this.#pairsLength + 2);
    this.#pairs[this.#pairsLength++] = matched;
    this.#pairs[this.#pairsLength++] = link;
  }
}
