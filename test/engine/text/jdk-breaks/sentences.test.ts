import { expect, test } from 'vitest';
import { Budget, RUN_LIMITS } from '../../../../engine/budget.ts';
import { sentenceEnds } from '../../../../engine/text/jdk-breaks/sentences.ts';

test.each([
  ['ends after terminators, closers and spaces', ['走吧！？” ', '好。', '嗯']],
  ['ends at a period before a capital', ['It rained. ', 'We left.']],
  ['goes on before a small letter or a digit', ['Add 2.5 oz. of salt. 3 eggs.Then stir']],
  ['ends before a small letter after two spaces', ['Done.  ', 'next']],
  ['ends before a bracket that a letter follows', ['Done.', '(next) one.(2) more']],
  ['ends after a quoted period', ['"Go."', 'she said']],
  ['ends at a danda or a paragraph separator, but no line end', ['एक। ', 'a\nb\u2029', 'c']],
  ['keeps marks with their base', ['Oh!\u0301\u{e0100}', 'no']],
  ['parts the last astral mark of a range from its base', ['Oh!', '\u{e01ef}no']],
  ['falls back to before a period at a dead end', ['Done', '.', ' (']],
  ['stops at U+FFFF', ['ab', '\uffff', 'cd']],
])('%s', (_, sentences) => {
  const text = sentences.join('');
  const ends = sentenceEnds(text, new Budget());
  expect(ends.map((end, i) => text.slice(ends[i - 1], end))).toEqual(sentences);
});

test('charges the budget for text that it reads again', () => {
  const budget = new Budget({ ...RUN_LIMITS, steps: 10_000 });
  expect(sentenceEnds('.'.repeat(1000), budget)).toEqual([1000]);
  expect(() => sentenceEnds(`${'.'.repeat(1000)}(`, budget)).toThrow('work limit');
});
