import { expect, test } from 'vitest';
import { createIndex, settingChanges } from '../../playground/tenant.ts';

test('an update sends what differs, and resets the analysis settings that were taken out', () => {
  const stored = { index: { uuid: 'u', analysis: { filter: { short: { type: 'length', min: '1', max: '4' } } } } };
  const wanted = { analysis: { filter: { short: { type: 'length', max: 5 } } } };
  expect(Object.fromEntries(settingChanges(stored, wanted))).toEqual({
    'index.analysis.filter.short.max': '5',
    'index.analysis.filter.short.min': null,
  });
});

test.each(['_settings', '*', '..'])('%s is refused as an index name before anything is sent', async (name) => {
  await expect(createIndex(name, '{}')).rejects.toMatchObject({ type: 'invalid_index_name_exception' });
});
