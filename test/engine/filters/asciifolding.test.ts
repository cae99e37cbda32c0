import { expectTerms, expectTokens } from '../../support/examples.ts';

const folding = (text, options) => ({ tokenizer: 'whitespace', filter: [{ type: 'asciifolding', ...options }], text });

expectTerms([
  ['folds accented letters', folding('Ångström Łódź việt'), ['Angstrom', 'Lodz', 'viet']],
  ['spells out ligatures and signs', folding('Œuvre Maß ﬃ ⒇ “ａ”'), ['OEuvre', 'Mass', 'ffi', '(20)', '"a"']],
  ['leaves marks and other scripts alone', folding('e\u0301 ёж 𝒜é'), ['e\u0301', 'ёж', '𝒜e']],
]);

expectTokens([
  [
    'stacks the original on a term that changed',
    folding('crème ёж tea', { preserve_original: true }),
    ['creme 0-5 word @0', 'crème 0-5 word @0', 'ёж 6-8 word @1', 'tea 9-12 word @2'],
  ],
]);
