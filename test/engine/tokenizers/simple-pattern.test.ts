import { expect, test } from 'vitest';
import { Budget, RUN_LIMITS } from '../../../engine/budget.ts';
import { linkAnalyzer } from '../../../engine/settings/link.ts';
import { compilePlan } from '../../support/engine.ts';
import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const find = (pattern, text = 'a') => ({ tokenizer: { type: 'simple_pattern', pattern }, text });
const cutShort = (pattern, text) => ({ ...find(pattern, [text, 'a']), filter: ['limit'] });

expectTerms([
  ['gives nothing by default', { tokenizer: 'simple_pattern', text: 'oak' }, []],
  ['takes the longest alternative', find('a|ash|as', 'ash as'), ['ash', 'as']],
  ['gives no empty matches', find('b*', 'abba'), ['bb']],
  ['searches on after a false start', find('abc|b', 'ab '), ['b']],
  ['stops when the text ends inside a false start', find('abc|b', 'ab'), []],
  ['knows when an intersection can no longer match', find('(a.*x&a.*y)|b', 'ab'), ['b']],
  ['counts repeats', find('x{2,3}|y{2}|z{2,}', 'xxxxx yyy z zzzz'), ['xxx', 'xx', 'yy', 'zzzz']],
  ['reads code points', find('[🌲-🌴].', '🌳🌵🌱a'), ['🌳🌵']],
  ['negates a class', find('[^a-c\\s]+', 'birch bark'), ['ir', 'h', 'rk']],
  ['keeps the named classes to ASCII', find('\\w+', 'chêne_4٣'), ['ch', 'ne_4']],
  ['intersects', find('[a-z]+&.*k&...', 'oak elm yak'), ['oak', 'yak']],
  ['reads any text and quoted text', find('"(*"@"*)"', 'a (*b*) c*) '), ['(*b*) c*)']],
  ['matches nothing with # or its star', find('a#|b#*|c#?', 'abc'), ['c']],
  ['pads an interval whose bounds are as long', find('<08-12>', '7 08 9 12 13'), ['08', '12']],
  ['allows any zeros before other intervals', find('<12-8>', '7 008 9 12 13'), ['008', '9', '12']],
  ['has no anchors and no complement', find('^~a$', 'b ^~a$'), ['^~a$']],
  ['reads a leading operator as text', find('*a||b', '*a b |b'), ['*a', '|b']],
  ['starts no range with an escape', find('[]\\!-z]+', ']!-zb'), [']!-z']],
]);

expectTokens([
  ['ends a value that is cut short after its match', cutShort('a|abc', 'ab ab'), ['a 0-1 word @0', 'a 2-3 word @101']],
  ['counts text read up to the end', cutShort('a|abc', 'ab'), ['a 0-1 word @0', 'a 3-4 word @101']],
  [
    'counts text read across a block',
    cutShort('a|ab*c', `a${'b'.repeat(1100)} tail`),
    ['a 0-1 word @0', 'a 1103-1104 word @101'],
  ],
]);

expectRefusals([
  ['names an open group', find('a(b'), 'at character 2: this ( needs a closing )'],
  ['names a stray bracket', find('a)'), 'this ) closes no group'],
  ['names an open class', find('[ab'), 'this [ needs a closing ]'],
  ['refuses a trailing operator', find('a|'), 'it ends where a character must follow'],
  ['refuses the escapes of Java', find('\\p{L}'), 'this syntax has no \\p'],
  ['refuses a backward range', find('[z-a]'), 'the range [z-a] runs backwards'],
  ['refuses a backward repeat', find('a{3,2}'), 'write {2,3}'],
  ['refuses a repeat without a count', find('a{,2}'), 'a repeat needs a count'],
  ['refuses a named automaton', find('<b>'), 'an interval needs two 32-bit numbers'],
  ['refuses a long pattern', find('a'.repeat(100_001)), 'at most 100000 characters'],
  ['refuses deep groups', find('('.repeat(50_000)), 'at most 400 deep'],
  ['refuses piled operators', find(`a${'?'.repeat(50_000)}`), 'at most 400 deep'],
  ['refuses a huge count', find('a{99999999999}'), 'repeat counts of at most 100000'],
  ['refuses counts that multiply', find('((){99999}){99999}'), '[pattern] is too complex'],
  ['refuses an exponential automaton', find('.*a.{40}'), '[pattern] is too complex'],
]);

test('charges the budget for text that it reads again, and for no other', async () => {
  const { tokenizer } = linkAnalyzer(await compilePlan(find('a+b')));
  const tokenize = (text) => tokenizer.apply(text, { budget: new Budget({ ...RUN_LIMITS, steps: 100 }) });
  expect(tokenize(`${'a'.repeat(1000)}b`).tokens).toHaveLength(1);
  expect(() => tokenize(`${'a'.repeat(1000)}c`)).toThrow('work limit');
});
