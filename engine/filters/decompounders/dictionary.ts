import { defineFilter } from '../../component/define.ts';
import { unitAt } from '../../text/code-units.ts';
import { childOf, NONE, ROOT } from '../../text/trie.ts';
import { addSubwords, compileSubwords, type Splitter, SUBWORD_OPTIONS, type Subwords } from './subwords.ts';

export const dictionaryDecompounder = defineFilter({
  name: 'dictionary_decompounder',
  summary: 'Adds the listed words that stand anywhere inside a term.',
  options: SUBWORD_OPTIONS,
  example: { word_list: ['run', 'tree', 'top'] },
  synonymRules: 'skip',
  compile: compileSubwords,
  create: (subwords) => addSubwords(subwords, splitAnywhere(subwords)),
});

function splitAnywhere({ words, minSize, maxSize, onlyLongest }: Subwords): Splitter {
  return (_term, key, add, { budget }) => {
    const { length } = key;
    for (let start = 0; start + minSize <= length; start++) {
      const limit = Math.min(length, start + maxSize);
      let longestEnd = NONE;
      let end = start;
      for (let node = ROOT; node !== NONE; end++) {
        if (end - start >= minSize && words.values[node] !== NONE) {
          if (onlyLongest) longestEnd = end;
          else add(start, end);
        }
        node = end < limit ? childOf(words, node, unitAt(key, end)) : NONE;
      }
      budget.spend(end - start);
      if (longestEnd === NONE) continue;
      add(start, longestEnd);
      // The reference goes on after the longest match, so no word that starts inside it is found.
      start = Math.max(start, longestEnd - 1);
    }
  };
}
