import { expectRefusals, expectTokens } from '../../support/examples.ts';

const defined = (options) => ({ settings: { analysis: { analyzer: { own: { type: 'icu_analyzer', ...options } } } } });

expectTokens([
  [
    'normalizes, splits and folds',
    { analyzer: 'icu_analyzer', text: 'Crème ﬁne ภาษาไทย' },
    ['creme 0-5 <ALPHANUM> @0', 'fine 6-9 <ALPHANUM> @1', 'ภาษา 10-14 <ALPHANUM> @2', 'ไทย 14-17 <ALPHANUM> @3'],
  ],
  [
    'makes a word of a unit sign',
    { analyzer: 'icu_analyzer', text: '㎏ oak' },
    ['kg 0-1 <ALPHANUM> @0', 'oak 2-5 <ALPHANUM> @1'],
  ],
  ['takes another form', { analyzer: 'own', text: '㎏ oak' }, ['oak 2-5 <ALPHANUM> @0'], defined({ method: 'nfc' })],
  [
    'limits the normalization to its set, and not the folding',
    { analyzer: 'own', text: '㎏ Oak' },
    ['oak 2-5 <ALPHANUM> @0'],
    defined({ unicode_set_filter: '[a-z]' }),
  ],
]);

expectRefusals([
  ['refuses an unknown mode', { analyzer: 'own' }, '[mode] cannot be [both]', defined({ mode: 'both' })],
]);
