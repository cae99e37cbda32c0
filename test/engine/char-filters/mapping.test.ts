import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const mapping = (mappings, text = 'a', tokenizer = 'keyword') => ({
  char_filter: [{ type: 'mapping', mappings }],
  tokenizer,
  text,
});
const fromFile = { char_filter: [{ type: 'mapping', mappings_path: 'signs.txt' }], tokenizer: 'keyword' };

expectTerms([
  ['takes the longest match', mapping(['s => 1', 'sea => 2', 'season => 3'], 'seas season'), ['21 3']],
  ['does not map its own output', mapping(['a => b', 'b => a'], 'abba'), ['baab']],
  ['removes a key with no replacement', mapping(['-=>'], 're-do'), ['redo']],
  ['does nothing with no rules', mapping([], 'oak'), ['oak']],
  ['takes rules as one text with commas', mapping('o=>0, k=>c', 'oak'), ['0ac']],
  ['divides a rule at its last arrow', mapping(['=> => to'], 'a=>b'), ['atob']],
  ['reads escapes', mapping(['\\u0020 => \\t', '\\\\ => \\/', '\\n => \\u+041'], ' \\\n'), ['\t/A']],
  ['trims raw white space', mapping(['| => \n', '\u00a0 => _'], 'a|b\u00a0'), ['ab_']],
  ['reads only the last line of a rule', mapping(['a => 1\nb => 2'], 'ab'), ['a2']],
  ['tells a comment from a rule about the hash sign', mapping(['#a => x', '# => no'], '#a'), ['noa']],
  ['takes any key', mapping(['__proto__ => p', '🌲 => fir'], '__proto__🌲🌳'), ['pfir🌳']],
  [
    'reads a file',
    { ...fromFile, text: '1+1' },
    ['1plus1'],
    { files: { 'signs.txt': '# signs\r\n\r\n+ => plus\r\n' } },
  ],
]);

expectTokens([
  [
    'corrects offsets as the text grows and shrinks',
    mapping(['& => and', 'ph => f', '! =>'], ['graph & ink!', '&'], 'whitespace'),
    ['graf 0-5 word @0', 'and 6-7 word @1', 'ink 8-12 word @2', 'and 13-14 word @103'],
  ],
  [
    'puts tokens within a longer replacement at the last unit of its key',
    mapping(['xl => ex\\u0020large'], 'xl', 'whitespace'),
    ['ex 0-1 word @0', 'large 1-2 word @1'],
  ],
]);

expectRefusals([
  ['needs rules', mapping(undefined), '[mappings] or [mappings_path] is required'],
  ['refuses a rule without an arrow', mapping(['a => b', 'c -> d']), 'line 2, [c -> d]: write it on one line'],
  ['refuses a replacement that spans lines', mapping(['a => b\nc']), 'write it on one line'],
  ['refuses an empty key', mapping(['  => _']), 'its left side is empty'],
  ['refuses a key that stands twice', mapping(['a => 1', '\\u0061 => 2']), 'line 1 maps [a] already'],
  ['refuses a lone backslash', mapping(['\\ => /']), 'unfinished escape'],
  ['refuses a short Unicode escape', mapping(['a => \\u41']), 'unfinished escape'],
  ['refuses a side that is too long', mapping([`a => ${'b'.repeat(257)}`]), 'at most 256 characters'],
  ['names the line of a file', fromFile, 'line 3 of [signs.txt]', { files: { 'signs.txt': '+ => plus\n\nminus' } }],
]);
