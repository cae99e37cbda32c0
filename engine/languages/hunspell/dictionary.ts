import type { Budget } from '../../budget.ts';
import { overLimit } from '../../errors.ts';
import { NONE } from '../../text/trie.ts';
import { AffixFile } from './affix-file.ts';
import { type AffixTable, buildAffixTable } from './affix-table.ts';
import type { Condition } from './conditions.ts';
import { FlagSetTable } from './flags.ts';
import { caseOf, titleCase } from './letter-case.ts';
import { atLine, linesOf, type SourceFile } from './source-file.ts';
import { innerSpelling, type Spelling } from './spelling.ts';
import { parseWordLine, statedStem, trimFlags, type WordLine } from './word-file.ts';
import { type WordTable, WordTableBuilder } from './word-table.ts';

/** All that a .dic line says besides its word. Many words share one, and a word's stems come in their order. */
export interface Paradigms {
  /** Places in the dictionary's flag sets. */
  readonly flags: Int32Array;
  /** Indices into `statedStems`, or `NONE`. */
  readonly stems: Int32Array;
  readonly statedStems: readonly string[];
  /**
   * From here on they belong to stand-ins: `Openoffice` for `OpenOffice`, through which `OPENOFFICE` is found.
   * A stand-in counts only where no line has that very word.
   */
  readonly firstStandIn: number;
}

/** A compiled dictionary, as plain data. */
export interface Dictionary {
  /** Its values are paradigms. */
  readonly words: WordTable;
  readonly paradigms: Paradigms;
  readonly prefixes: AffixTable;
  readonly suffixes: AffixTable;
  readonly conditions: readonly Condition[];
  readonly flagSets: Uint16Array;
  readonly spelling: Spelling;
  readonly needsAffix: number;
  readonly onlyInCompound: number;
  /** Prefixes stack, and suffixes do not. */
  readonly complexPrefixes: boolean;
  /** An affix may be the whole word. */
  readonly fullStrip: boolean;
}

// The first character of a paradigm's key.
const BARE = '0';
const FLAGGED = '1';
const STAND_IN = '2';

const STEPS_PER_LINE = 60;
/** For the sake of memory. */
const MAX_PARADIGMS = 300_000;

export class DictionaryBuilder {
  readonly #affixes: AffixFile;
  readonly #budget: Budget;
  readonly #words = new WordTableBuilder();
  readonly #flagSets = new FlagSetTable();
  /** By a key that sorts as the reference sorts the lines of one word. */
  readonly #paradigms = new Map<string, number>();
  readonly #flags: number[] = [];
  readonly #stems: number[] = [];
  readonly #statedStems: string[] = [];

  constructor(affixFile: SourceFile, ignoreCase: boolean, budget: Budget) {
    this.#affixes = new AffixFile(affixFile, ignoreCase, budget);
    this.#budget = budget;
  }

  /** Adds the words of a .dic file. */
  addWords(file: SourceFile): void {
    for (const line of linesOf(file, this.#affixes.charset)) {
      this.#budget.spend(STEPS_PER_LINE + line.text.length);
      // The first line is a rough count of the words.
      const entry = line.line === 1 ? undefined : parseWordLine(line.text);
      try {
        if (entry) this.#addEntry(entry);
      } catch (error) {
        throw atLine(line, error);
      }
    }
  }

  build(): Dictionary {
    const affixes = this.#affixes;
    const keys = [...this.#paradigms.keys()].sort();
    const order = Int32Array.from(keys, (key) => this.#paradigms.get(key) as number);
    const ranks = new Int32Array(order.length);
    for (let rank = 0; rank < order.length; rank++) ranks[order[rank]] = rank;
    const prefixes = buildAffixTable(affixes, 'prefix', this.#flagSets);
    const suffixes = buildAffixTable(affixes, 'suffix', this.#flagSets);
    return {
      words: this.#words.build(ranks),
      paradigms: {
        flags: order.map((paradigm) => this.#flags[paradigm]),
        stems: order.map((paradigm) => this.#stems[paradigm]),
        statedStems: this.#statedStems,
        firstStandIn: keys.findLastIndex((key) => !key.startsWith(STAND_IN)) + 1,
      },
      prefixes,
      suffixes,
      conditions: affixes.conditions.conditions,
      flagSets: this.#flagSets.toArray(),
      spelling: affixes.spelling,
      needsAffix: affixes.special.needsAffix,
      onlyInCompound: affixes.special.onlyInCompound,
      complexPrefixes: affixes.complexPrefixes,
      fullStrip: affixes.fullStrip,
    };
  }

  #addEntry(entry: WordLine): void {
    const { spelling } = this.#affixes;
    const word = innerSpelling(entry.word, spelling, this.#budget);
    if (word === '') return;
    const hasFlags = entry.flags !== undefined;
    this.#words.add(word, this.#paradigm(hasFlags ? FLAGGED : BARE, entry));
    const wordCase = caseOf(word);
    if (wordCase === 'mixed' || (wordCase === 'upper' && hasFlags)) {
      this.#words.add(titleCase(word, spelling), this.#paradigm(STAND_IN, entry));
    }
  }

  #paradigm(kind: string, { flags = '', morphology }: WordLine): number {
    const key = `${kind}${flags}\x1e${morphology}`;
    let paradigm = this.#paradigms.get(key);
    if (paradigm === undefined) {
      paradigm = this.#paradigms.size;
      if (paradigm === MAX_PARADIGMS) {
        throw overLimit(`a Hunspell dictionary may have at most ${MAX_PARADIGMS} combinations of flags and fields`);
      }
      this.#paradigms.set(key, paradigm);
      this.#flags.push(this.#flagSets.add(this.#affixes.flagsOf(trimFlags(flags))));
      const stem = statedStem(this.#affixes.morphologyOf(morphology));
      this.#stems.push(stem === undefined ? NONE : this.#statedStems.push(stem) - 1);
    }
    return paradigm;
  }
}
