import { expect, test } from 'vitest';
import { Budget, RUN_LIMITS } from '../../../engine/budget.ts';
import { TextEditor } from '../../../engine/pipeline/text-editor.ts';

function edited(input, ...edits) {
  const editor = new TextEditor(input, new Budget({ ...RUN_LIMITS, text: 100 }));
  for (const edit of edits) editor.replace(...edit);
  const { text, offsets } = editor.finish();
  return [text, offsets && Array.from({ length: text.length + 1 }, (_, offset) => offsets.correct(offset))];
}

test('keeps no offsets while lengths stay', () => {
  expect(edited('elm')).toEqual(['elm', undefined]);
  expect(edited('elm', [2, 3, 'k'])).toEqual(['elk', undefined]);
});

test('maps the end of a shorter replacement to the end of its span', () => {
  expect(edited('a--b++', [1, 3, '_'], [4, 6, ''])).toEqual(['a_b', [0, 1, 3, 6]]);
});

test('maps the extra units of a longer replacement to the last unit of its span', () => {
  expect(edited('a&b', [1, 2, 'and'])).toEqual(['aandb', [0, 1, 1, 1, 2, 3]]);
});

test('keeps the order of many edits', () => {
  const edits = Array.from({ length: 5000 }, (_, i) => [2 * i, 2 * i + 1, String(i % 7)]);
  expect(edited('x '.repeat(5000), ...edits)[0]).toBe(edits.map((edit) => `${edit[2]} `).join(''));
});

test('charges the budget for added text', () => {
  expect(() => edited('a', [0, 1, 'b'.repeat(102)])).toThrow('100 added characters');
});

test('charges the budget for corrections', () => {
  const removals = Array.from({ length: 30 }, (_, i) => [2 * i, 2 * i + 1, '']);
  expect(() => edited('x '.repeat(30), ...removals)).toThrow('100 added characters');
});
