// Steps that work all through a word, as stemmers do before and after they remove affixes.
import { lazy } from '../../lazy.ts';
import { type AffixEntry, AffixTable } from './affix-table.ts';
import type { Condition } from './conditions.ts';
import type { Step } from './stemmer.ts';

/**
 * Changes each letter of `from` to the one at the same place in `to`, where the condition holds of its index.
 * It goes left to right, and the condition sees the changes so far.
 *
 * @example
 * translate('uy', 'UY', (word, at) => word.isIn(at - 1, VOWELS) && word.isIn(at + 1, VOWELS));
 */
export function translate(from: string, to: string, when?: Condition): Step {
  const targets = lazy(() => {
    const units = from.split('').map((letter) => letter.charCodeAt(0));
    const table = new Uint16Array(Math.max(...units) + 1);
    units.forEach((unit, index) => {
      table[unit] = to.charCodeAt(index);
    });
    return table;
  });
  return (word) => {
    const table = targets();
    let changed = false;
    for (let i = 0; i < word.length; i++) {
      const letter = word.at(i);
      if (letter >= table.length || table[letter] === 0 || (when !== undefined && !when(word, i))) continue;
      word.set(i, table[letter]);
      changed = true;
    }
    return changed;
  };
}

/**
 * Replaces texts left to right, the longest first. What it writes is not read again.
 *
 * @example
 * substitute([['ß', 'ss'], ['ue', 'ü'], ['que', 'que']]);
 */
export function substitute(entries: readonly AffixEntry<string>[]): Step {
  const texts = lazy(() => new AffixTable('prefix', entries));
  return (word) => {
    const table = texts();
    const end = word.length;
    let first = 0;
    while (first < end && table.longest(word, first, end) === undefined) first++;
    if (first === end) return false;

    // The new spelling grows behind the old one, which is then cut out in one move.
    for (let i = first; i < end; ) {
      const found = table.longest(word, i, end);
      if (found === undefined) word.appendLetter(word.at(i));
      else word.append(found.value);
      i += found?.length ?? 1;
    }
    word.replace(first, end, '');
    return true;
  };
}
