// Finds stems by undoing affixes. A word has at most one prefix and two suffixes, or with COMPLEXPREFIXES any number
// of prefixes and one suffix. Compounds are not taken apart.
import type { Budget } from '../../budget.ts';
import { overLimit } from '../../errors.ts';
import { unitAt } from '../../text/code-units.ts';
import { childOf, NONE, ROOT } from '../../text/trie.ts';
import { type AffixTable, Trait } from './affix-table.ts';
import { ALWAYS, ANY_NEIGHBOUR, meetsCondition, type Side } from './conditions.ts';
import type { Dictionary } from './dictionary.ts';
import { hasFlag } from './flags.ts';
import { caseVariants } from './letter-case.ts';
import { hasMarkedUnit, type Stem } from './overwritten-stems.ts';
import { convert, innerSpelling } from './spelling.ts';
import { firstCandidate, isEntryOf } from './word-table.ts';

const MAX_PREFIXES = 300;

/** The prefixes that have come off a word. */
interface Prefixes {
  readonly first: number;
  readonly last: number;
  readonly count: number;
}

/** It is cheap, so a stage makes one for each call. */
export class StemSearch {
  readonly #dictionary: Dictionary;
  readonly #budget: Budget;
  #stems: Stem[] = [];

  constructor(dictionary: Dictionary, budget: Budget) {
    this.#dictionary = dictionary;
    this.#budget = budget;
  }

  /** A stem comes once for each way that leads to it. */
  stemsOf(term: string): Stem[] {
    const { spelling } = this.#dictionary;
    const word = innerSpelling(term, spelling, this.#budget);
    this.#stems = [];
    if (word === '') return this.#stems;
    const isCopied = word !== term || (spelling.input && hasMarkedUnit(term, spelling.input.marks));
    this.#search({ text: word, place: isCopied ? NONE : 0 });
    if (spelling.ignoreCase) return this.#stems;
    for (const text of caseVariants(word, spelling)) this.#search({ text, place: NONE });
    return this.#stems;
  }

  #search(word: Stem): void {
    this.#collect(word, NONE, NONE, true);
    this.#undoPrefix(word);
    this.#undoSuffix(word);
  }

  #undoPrefix(word: Stem, outer?: Prefixes): void {
    const { prefixes: table, complexPrefixes } = this.#dictionary;
    this.#forEachRule('prefix', word, outer !== undefined, NONE, (rule, stem) => {
      if (rule === outer?.first) return;
      const prefixes = { first: outer?.first ?? rule, last: rule, count: (outer?.count ?? 0) + 1 };
      if (prefixes.count > MAX_PREFIXES) {
        throw overLimit(`a word may have at most ${MAX_PREFIXES} prefixes; look for a PFX rule that adds nothing`);
      }
      const traits = table.traits[rule];
      if (!(traits & Trait.needsAffix)) this.#collect(stem, this.#flagDue(table.flags[rule], table, rule), NONE);
      if (!(traits & Trait.combines)) return;
      if (complexPrefixes && (outer || traits & Trait.follows)) this.#undoPrefix(stem, prefixes);
      this.#undoSuffix(stem, prefixes);
    });
  }

  /** `outer` is the suffix that has come off already. */
  #undoSuffix(word: Stem, prefixes?: Prefixes, outer = NONE): void {
    const { prefixes: prefixTable, suffixes: table, complexPrefixes } = this.#dictionary;
    const prefix = prefixes?.last ?? NONE;
    const prefixTraits = prefix === NONE ? 0 : prefixTable.traits[prefix];
    const isAlone = prefix === NONE && outer === NONE;
    const neighbourTraits = outer === NONE ? prefixTraits : table.traits[outer];

    this.#forEachRule('suffix', word, !isAlone, outer, (rule, stem) => {
      const traits = table.traits[rule];
      const lacksHalf = (traits ^ prefixTraits) & Trait.circumfix;
      const lacksAffix = traits & Trait.needsAffix && (isAlone || neighbourTraits & Trait.needsAffix);
      if (!lacksHalf && !lacksAffix) {
        // A quirk: where prefixes stack, the stem need not allow any of them.
        const prefixFlag = prefixes?.count === 1 ? this.#flagDue(prefixTable.flags[prefix], table, rule) : NONE;
        this.#collect(stem, this.#flagDue(table.flags[rule], prefixTable, prefix), prefixFlag);
      }
      if (outer === NONE && !complexPrefixes && traits & Trait.combines && traits & Trait.follows) {
        this.#undoSuffix(stem, prefixes, rule);
      }
    });
  }

  /** The flag, which a stem must then have, or `NONE` when the rule's continuation grants it. */
  #flagDue(flag: number, { continuations }: AffixTable, rule: number): number {
    return rule !== NONE && hasFlag(this.#dictionary.flagSets, continuations[rule], flag) ? NONE : flag;
  }

  /**
   * Visits each rule that could have made the word, shortest affix first, with what it would have been made from.
   * With an `outer` rule of the same side, only the rules that it can follow count.
   */
  #forEachRule(
    side: Side,
    { text: word, place }: Stem,
    mustCombine: boolean,
    outer: number,
    visit: (rule: number, stem: Stem) => void,
  ): void {
    const { prefixes, suffixes, conditions, flagSets, fullStrip } = this.#dictionary;
    const isPrefix = side === 'prefix';
    const table = isPrefix ? prefixes : suffixes;
    const { length } = word;
    const longest = fullStrip ? length : length - 1;
    let steps = 0;
    for (let size = 0, node = ROOT; node !== NONE; size++, steps++) {
      const group = table.affixes.values[node];
      if (group !== NONE) {
        const start = isPrefix ? size : 0;
        const end = isPrefix ? length : length - size;
        const neighbour = start < end ? 1 << unitAt(word, isPrefix ? start : end - 1) : ANY_NEIGHBOUR;
        const groupEnd = table.firstRule[group + 1];
        for (let rule = table.firstRule[group]; rule < groupEnd; rule++, steps++) {
          if (!(table.neighbours[rule] & neighbour)) continue;
          if (mustCombine && !(table.traits[rule] & Trait.combines)) continue;
          if (outer !== NONE && (rule === outer || !hasFlag(flagSets, table.continuations[rule], table.flags[outer]))) {
            continue;
          }
          const condition = table.conditions[rule];
          if (condition !== ALWAYS) {
            steps += conditions[condition].width;
            if (!meetsCondition(conditions[condition], side, word, start, end)) continue;
          }
          const strip = table.stripTexts[table.strips[rule]];
          const text = isPrefix ? strip + word.slice(start) : word.slice(0, end) + strip;
          this.#budget.spend(text.length);
          if (text !== '') visit(rule, { text, place: place === NONE || strip !== '' ? NONE : place + start });
        }
      }
      node = size < longest ? childOf(table.affixes, node, unitAt(word, isPrefix ? size : length - 1 - size)) : NONE;
    }
    this.#budget.spend(steps);
  }

  /** Adds a stem for each entry of the word that has both flags. Either may be `NONE`. */
  #collect({ text: word, place }: Stem, firstFlag: number, secondFlag: number, isBare = false): void {
    const { words, paradigms, flagSets, spelling, needsAffix, onlyInCompound } = this.#dictionary;
    let isListed = false;
    for (let entry = firstCandidate(words, word); entry !== NONE; entry = words.next[entry]) {
      this.#budget.spend(1 + (word.length >>> 2));
      if (!isEntryOf(words, entry, word)) continue;
      const paradigm = words.values[entry];
      if (paradigm < paradigms.firstStandIn) isListed = true;
      else if (isListed) return;

      const flags = paradigms.flags[paradigm];
      if (firstFlag !== NONE && !hasFlag(flagSets, flags, firstFlag)) continue;
      if (secondFlag !== NONE && !hasFlag(flagSets, flags, secondFlag)) continue;
      if (hasFlag(flagSets, flags, onlyInCompound) || (isBare && hasFlag(flagSets, flags, needsAffix))) continue;
      const stated = paradigms.stems[paradigm];
      const stem = stated === NONE ? word : paradigms.statedStems[stated];
      this.#budget.spend(stem.length);
      const text = convert(stem, spelling.output, this.#budget);
      this.#budget.holdTokens(this.#stems.push({ text, place: stated === NONE && !spelling.output ? place : NONE }));
    }
  }
}
