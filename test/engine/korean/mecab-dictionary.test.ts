import { expectAttributes, expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const request = (text, options) => ({
  tokenizer: { type: 'nori_tokenizer', mecab_dictionary: 'words.csv', ...options },
  text,
});
const rows = (...lines) => ({ files: { 'words.csv': lines.join('\n') } });

const NAME = '까비,,,,NNP,인명,F,까비,*,*,*,*';
const CITY = '세종시,,,,NNP,지명,F,세종시,Compound,*,*,세종/NNP/지명+시/NNG/*';
const PROPER = 'NNP(Proper Noun)';
const NOUN = 'NNG(General Noun)';

expectTerms([
  [
    'finds a word in a sentence',
    request('어제 까비가 집에 왔다'),
    ['어제', '까비', '가', '집', '에', '오', '았', '다'],
    rows(NAME),
  ],
  ['beats a split into common nouns', request('바다하늘을'), ['바다하늘', '을'], rows('바다하늘,,,,NNG')],
  [
    'beats its own listed parts',
    request('바다하늘'),
    ['바다하늘'],
    rows('바다,,,,NNG', '하늘,,,,NNG', '바다하늘,,,,NNG'),
  ],
  [
    'reads padded fields and empty rows',
    request('바다하늘을'),
    ['바다하늘', '을'],
    rows(',,,,', '바다하늘 , , , , NNG'),
  ],
  ['beats an unknown word', request('zq7을'), ['zq7', '을'], rows('zq7,,,,NNP,*,T')],
  ['does not cut into a longer word', request('고양이'), ['고양이'], rows('양,,,,NNP,인명')],
  ['honours a cost', request('바다하늘을'), ['바다', '하늘', '을'], rows('바다하늘,1780,3534,30000,NNG')],
  ['takes ids for a tag that the system lacks', request('바다하늘'), ['바다하늘'], rows('바다하늘,1780,3534,,NA')],
  [
    'reads quotes, and signs in a form',
    request('c++,go'),
    ['c++', ',go'],
    rows('"c++,go",,,,NNP,*,F,*,Compound,*,*,"c++/SL/*+,go/SL/*"'),
  ],
  [
    'yields to the user dictionary',
    request('까비', { user_dictionary_rules: ['까비 까 비'] }),
    ['까', '비'],
    rows(NAME),
  ],
  ['takes an empty file', request('바다'), ['바다'], rows('# nothing yet')],
]);

expectTokens([
  [
    'decompounds',
    request('세종시', { decompound_mode: 'mixed' }),
    ['세종시 0-3 word @0+2', '세종 0-2 word @0', '시 2-3 word @1'],
    rows(CITY),
  ],
  [
    'spells out an inflected word',
    request('쀍뀄다'),
    ['쀍꾸 0-2 word @0', '었 0-2 word @1', '다 2-3 word @2'],
    rows('쀍뀄,,,,VV+EP,*,T,쀍뀄,Inflect,VV,EP,쀍꾸/VV/*+었/EP/*'),
  ],
]);

expectAttributes([
  [
    'gives the part of speech',
    { ...request('까비는'), attributes: ['leftPOS'] },
    [
      { token: '까비', leftPOS: PROPER },
      { token: '는', leftPOS: 'JX(Auxiliary postpositional particle)' },
    ],
    rows(NAME),
  ],
  [
    'gives the parts their own',
    { ...request('세종시'), attributes: ['leftPOS'] },
    [
      { token: '세종', leftPOS: PROPER },
      { token: '시', leftPOS: NOUN },
    ],
    rows(CITY),
  ],
  [
    'gives a reading',
    { ...request('月光庭'), attributes: ['reading'] },
    [{ token: '月光庭', reading: '월광정' }],
    rows('月光庭,,,,NNP,지명,T,월광정,*,*,*,*'),
  ],
  [
    'gives both ends of a preanalysis',
    { ...request('까비호수', { decompound_mode: 'none' }), attributes: ['posType', 'leftPOS', 'rightPOS'] },
    [{ token: '까비호수', posType: 'PREANALYSIS', leftPOS: PROPER, rightPOS: NOUN }],
    rows('까비호수,,,,NNP+NNG,지명,F,까비호수,Preanalysis,NNP,NNG,까비/NNP/인명+호수/NNG/*'),
  ],
]);

expectRefusals(
  [
    ['an id out of range', '별,2693,,,NNG', /line 2 of \[words.csv\].*left id .* 0 to 2692/],
    ['a cost out of range', '별,,,40000,NNG', 'the cost must be'],
    ['a missing tag', '별,,,,*', 'the fifth column'],
    ['an unknown tag', '별,,,,NOUN', '[NOUN] is not a part of speech'],
    ['a tag with no ids to take', '별,,,,NA', 'fill in both ids'],
    ['an unknown flag', '별,,,,NNG,*,Y', 'must be T, F or *'],
    ['an unknown type', '별,,,,NNG,*,T,별,Phrase', 'the type must be'],
    ['morphemes without a type', '별빛,,,,NNG,*,T,별빛,*,*,*,별/NNG/*+빛/NNG/*', 'needs the type'],
    ['a type without morphemes', '별빛,,,,NNG,*,T,별빛,Compound,*,*,*', 'twelfth column'],
    ['malformed morphemes', '별빛,,,,NNG,*,T,별빛,Compound,*,*,별/NNG/*+빛', 'form/tag/*'],
    ['morphemes of another word', '별빛,,,,NNG,*,T,별빛,Compound,*,*,달/NNG/*+빛/NNG/*', 'do not spell the word'],
  ].map(([fault, row, reason]) => [`refuses ${fault}`, request('별'), reason, rows(NAME, row)]),
);
