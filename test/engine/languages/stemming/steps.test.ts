import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { KEEP, prefixes, suffixes, wholeWords } from '../../../../engine/languages/stemming/affix-rules.ts';
import {
  after,
  afterLetterIn,
  before,
  inR1,
  inR2,
  inRV,
  stemIs,
  stemOfAtLeast,
} from '../../../../engine/languages/stemming/conditions.ts';
import { letters } from '../../../../engine/languages/stemming/letters.ts';
import { afterVowel, markRegions, R1, R2, RV } from '../../../../engine/languages/stemming/regions.ts';
import { inTurn } from '../../../../engine/languages/stemming/sequence.ts';
import { defineStemmer } from '../../../../engine/languages/stemming/stemmer.ts';
import { substitute, translate } from '../../../../engine/languages/stemming/substitutions.ts';
import { fuzzRuns } from '../../../support/fuzz.ts';

const VOWELS = letters('aeiouаи');

/** The words after one step, with their regions marked. */
function apply(step, words) {
  const stem = defineStemmer((word) => {
    markRegions(word, VOWELS);
    word.rv = afterVowel(word, VOWELS);
    step(word);
  });
  return words
    .split(' ')
    .map((term) => stem(term))
    .join(' ');
}

describe('regions', () => {
  const keepOnly = (region) => (word) => word.replace(0, region(word), '|');
  test.each([
    ['R1 follows a vowel and a non-vowel', R1, '|terns |m | |'],
    ['R2 does so inside R1', R2, '|ns | | |'],
    ['RV is where the stemmer puts it', RV, '|nterns |lm |e |'],
  ])('%s', (_, region, expected) => expect(apply(keepOnly(region), 'lanterns elm tree pst')).toBe(expected));
});

describe('affix rules', () => {
  const nested = [
    ['s', ''],
    ['ers', { when: stemOfAtLeast(4), to: '' }],
  ];
  test.each([
    [
      'take the longest suffix',
      suffixes([
        ['s', ''],
        ['ies', 'y'],
        ['ss', KEEP],
      ]),
      'oaks lilies moss ies',
      'oak lily moss y',
    ],
    [
      'fall back from a partial match',
      suffixes([
        ['s', ''],
        ['ings', '!'],
      ]),
      'gongs',
      'gong',
    ],
    ['stop at a longest suffix that fails', suffixes(nested), 'gliders piers', 'glid piers'],
    ['try shorter suffixes if asked', suffixes(nested, { orShorter: true }), 'gliders piers', 'glid pier'],
    ['let a suffix outside `when` hide the others', suffixes([['s ers', '']], { when: inR1 }), 'piers', 'piers'],
    ['do not see a suffix outside `within`', suffixes([['s ers', '']], { within: R1 }), 'piers', 'pier'],
    [
      'take the first outcome that holds',
      suffixes([['er', { when: inR2, to: '2' }, { when: inRV, to: 'V' }, '0']]),
      'gardener baker her',
      'garden2 bakV h0',
    ],
    [
      'go on to the next step',
      suffixes([['ly', { to: '', next: suffixes([['ful', '']]) }]]),
      'artfully artful',
      'art artful',
    ],
    [
      'test the letter before',
      suffixes([['ми', { when: afterLetterIn(VOWELS), to: '' }]]),
      'липами детьми',
      'липа детьми',
    ],
    [
      'test the text before',
      suffixes([['ed', { when: after('nt k'), to: '' }]]),
      'hinted baked voted',
      'hint bak voted',
    ],
    [
      'test the whole stem',
      suffixes([['en', { when: stemIs('ox oxe'), to: '' }]]),
      'oxen boxen oxlen',
      'ox boxen oxlen',
    ],
    [
      'take the longest prefix',
      prefixes([
        ['un', ''],
        ['under', { when: before('go st'), to: 'sub-' }],
      ]),
      'untie undergo underarm',
      'tie sub-go underarm',
    ],
    ['match whole words', wholeWords([['geese', 'goose']]), 'geese geeses mongeese', 'goose geeses mongeese'],
  ])('%s', (_, step, words, expected) => expect(apply(step, words)).toBe(expected));

  test('refuse a suffix that is listed twice', () => {
    expect(() =>
      apply(
        suffixes([
          ['s es', ''],
          ['es', 'e'],
        ]),
        'oak',
      ),
    ).toThrow('"es" is listed twice');
  });

  test('give the same in a sequence as one by one', () => {
    const steps = [
      suffixes([['a ba', 'c']]),
      suffixes([
        ['c', ''],
        ['bc', KEEP],
      ]),
      suffixes([['b ac', 'a']], { when: inR1 }),
      suffixes([['a', 'bb']]),
    ];
    const together = inTurn(...steps);
    const oneByOne = (word) => steps.filter((step) => step(word)).length > 0;
    const noted = (step) => (word) => word.append(step(word) ? '+' : '-');
    fc.assert(
      fc.property(
        fc.stringMatching(/^[abc]{0,6}$/),
        (term) => apply(noted(together), term) === apply(noted(oneByOne), term),
      ),
      fuzzRuns(1, 500),
    );
  });
});

describe('steps through a whole word', () => {
  test('translate sees its own changes', () => {
    const markU = translate('u', 'U', (word, at) => word.isIn(at - 1, VOWELS));
    expect(apply(markU, 'auuu bus')).toBe('aUuU bus');
  });

  test('substitute takes the longest text, and does not read what it wrote', () => {
    const respell = substitute([
      ['ß', 'ss'],
      ['ss', 'z'],
      ['ue', 'ü'],
      ['que', 'que'],
      ['-', ''],
    ]);
    expect(apply(respell, 'fueße quelle nass-kalt eiche')).toBe('füsse quelle nazkalt eiche');
  });

  test('a word may grow far past its buffer, and keeps lone surrogates', () => {
    const stem = defineStemmer(substitute([['ß', 'ss']]));
    expect(stem(`${'ß'.repeat(500_000)}\ud800`) === `${'ss'.repeat(500_000)}\ud800`).toBe(true);
    expect(stem('ß'.repeat(60))).toBe('ss'.repeat(60));
    expect(stem('')).toBe('');
  });
});
