// biome-ignore-all lint/suspicious/noTemplateCurlyInString: Java's replacements name groups that way
import { expectRefusals, expectTerms } from '../../support/examples.ts';

const chain = (pattern, replacement, rest) => ({
  tokenizer: 'whitespace',
  filter: [{ type: 'pattern_replace', pattern, replacement, ...rest }],
});

expectTerms([
  ['replaces every match', { ...chain('a', 'o'), text: 'banana fig' }, ['bonono', 'fig']],
  ['replaces only the first on request', { ...chain('a', 'o', { all: false }), text: 'banana' }, ['bonana']],
  ['keeps a term that becomes empty', { ...chain('fig'), text: 'fig oak' }, ['', 'oak']],
  ['inserts groups by number and name', { ...chain('(?<x>a)(b)?', '$2${x}'), text: 'ab a' }, ['ba', 'a']],
  ['takes only the digits that name a group', { ...chain('(a)', '$10'), text: 'a' }, ['a0']],
  ['takes an escaped character literally', { ...chain('a', '\\$\\\\\\n'), text: 'a' }, ['$\\n']],
  ['lets a bad replacement pass while nothing matches', { ...chain('z', '$'), text: 'oak' }, ['oak']],
  [
    'works in a normalizer',
    { filter: [{ type: 'pattern_replace', pattern: ' ' }], text: 'a b' },
    ['ab'],
    { oursOnly: true },
  ],
]);

expectRefusals([
  ['needs a pattern', chain(undefined), '[pattern] is required'],
  ['refuses a bare dollar', chain('a', '$x'), 'write \\$ for the character'],
  ['refuses a last backslash', chain('a', 'b\\'), 'ends in a backslash'],
  ['refuses a missing group', chain('a', '$1'), 'refers to group 1'],
  ['refuses a missing name', chain('a', '${x}'), 'refers to the group [x]'],
]);
