import { expect, test } from 'vitest';
import { readOptions } from '../../../engine/component/options.ts';
import { flattenSettings } from '../../../engine/component/settings.ts';
import { defineLanguage, EXCLUSIONS, STOP } from '../../../engine/languages/language.ts';

function filtersOf(language, options = { stem_exclusion: ['oak'] }) {
  const analyzer = defineLanguage('english', { stemmer: 'porter', ...language });
  const { filter } = analyzer.chain(readOptions(analyzer.options, flattenSettings(options)));
  return filter.map((part) => part.type ?? part).join(' ');
}

test.each([
  ['has a usual order', {}, 'lowercase stop keyword_marker stemmer'],
  ['may place its stop words', { before: [STOP, 'trim'] }, 'stop trim keyword_marker stemmer'],
  ['may place its exclusions', { before: [EXCLUSIONS, 'trim'] }, 'keyword_marker trim stop stemmer'],
  [
    'may go on after another stemmer',
    { stemmer: { type: 'snowball' }, after: ['trim'] },
    'lowercase stop keyword_marker snowball trim',
  ],
  ['may ignore exclusions', { ignoresExclusions: true }, 'lowercase stop stemmer'],
  ['has no exclusions without a stemmer', { stemmer: undefined }, 'lowercase stop'],
])('a language %s', (_, language, expected) => expect(filtersOf(language)).toBe(expected));

test('a language leaves out stages that would do nothing', () => {
  expect(filtersOf({}, { stopwords: '_none_', stem_exclusion: [] })).toBe('lowercase stemmer');
});
