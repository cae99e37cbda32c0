import { expect, test } from 'vitest';
import { windowsOf } from '../../../../engine/text/jdk-breaks/windows.ts';

test.each([
  ['has no window for no text', '', []],
  ['keeps a text whole that does not fill the buffer', `a\n${'a'.repeat(1021)}`, ['0-1023 of 1023']],
  ['ends a full buffer after its last line end', `a\na\r${'a'.repeat(1020)}`, ['0-4 of 1024', '4-1024 of 1024']],
  ['cuts at the edge where there is no line end', 'a'.repeat(1500), ['0-1024 of 1024', '1024-1500 of 1500']],
])('%s', (_, text, expected) => {
  expect(windowsOf(text).map(({ start, end, readTo }) => `${start}-${end} of ${readTo}`)).toEqual(expected);
});
