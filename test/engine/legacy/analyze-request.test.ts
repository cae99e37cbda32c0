import { expect, test, vi } from 'vitest';
import '../../support/catalog.ts';
import { modernizeAnalyzeRequest } from '../../../engine/legacy/index.ts';

test.each([
  [
    { filters: ['lowercase'], char_filters: 'htmlStrip', prefer_local: true },
    { filter: ['lowercase'], char_filter: 'html_strip' },
  ],
  [
    { tokenFilters: ['porterStem'], charFilter: ['a'] },
    { filter: ['porter_stem'], char_filter: ['a'] },
  ],
  [
    { tokenizer: 'PathHierarchy', filter: ['delimited_payload_filter'] },
    { tokenizer: 'path_hierarchy', filter: ['delimited_payload'] },
  ],
  [{ filter: ['standard', 'trim', { type: 'standard' }] }, { filter: ['trim'] }],
  [
    { filter: [{ type: 'edgeNGram', maxGram: 3, preserve_original: 'yes', version: '4.1' }] },
    { filter: [{ type: 'edge_ngram', max_gram: 3, preserve_original: true }] },
  ],
  [
    { filter: [{ type: 'multiplexer', filters: ['trim,nGram', 'stop'] }] },
    { filter: [{ type: 'multiplexer', filters: ['trim, ngram', 'stop'] }] },
  ],
  [
    { filter: [{ type: 'nori_part_of_speech', stoptags: ['E', 'SP'] }] },
    { filter: [{ type: 'nori_part_of_speech', stoptags: ['EP', 'EF', 'EC', 'ETN', 'ETM', 'SP'] }] },
  ],
  [{ analyzer: 'ik' }, { analyzer: 'ik_max_word' }],
  [{ tokenizer: { type: 'ik', use_smart: true } }, { tokenizer: { type: 'ik_smart', use_smart: true } }],
  [{ analyzer: 'standard_html_strip' }, { char_filter: ['html_strip'], tokenizer: 'standard', filter: ['lowercase'] }],
])('rewrites %j', (old, current) => {
  const warn = vi.fn();
  const untouched = structuredClone(old);
  expect(modernizeAnalyzeRequest(old, warn)).toEqual(current);
  expect(warn).toHaveBeenCalled();
  expect(old).toEqual(untouched);
});

test.each([
  ['a current request', { tokenizer: 'standard', filter: ['trim', { type: 'length', min: 1 }], text: 'nGram' }],
  ['names that the index defines', { tokenizer: 'nGram', filter: ['standard'] }, () => true],
  ['unknown names, for the refusal to quote', { filter: ['myFilter', { type: 'length', myOption: 1 }] }],
  ['an old key beside the current one', { filters: ['trim'], filter: ['stop'] }],
  ['values of the wrong shape', { filter: [null, 3, { type: 4 }], tokenizer: null, analyzer: {} }],
])('leaves alone %s', (_, body, isDefined) => {
  const warn = vi.fn();
  expect(modernizeAnalyzeRequest(body, warn, isDefined)).toBe(body);
  expect(warn).not.toHaveBeenCalled();
});
