import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const chain = (text, options) => ({
  tokenizer: 'whitespace',
  filter: [{ type: 'hunspell', locale: 'zz', ...options }],
  text,
});

/** In these files a semicolon ends a line. */
const lines = (text) => text.replaceAll('; ', '\n');
const folder = (files) => ({
  files: Object.fromEntries(Object.entries(files).map(([name, content]) => [`hunspell/zz/${name}`, content])),
});
const dictionary = (affixes, words, others) =>
  folder({ 'rules.aff': lines(`SET UTF-8; ${affixes}`), 'words.dic': lines(`1; ${words}`), ...others });
const stems = (behaviour, affixes, words, text, expected, options) => [
  behaviour,
  chain(text, options),
  expected.split(' '),
  dictionary(affixes, words),
];

const PLURAL = 'SFX S Y 2; SFX S y ies [^aeiou]y; SFX S 0 s [^y]';
const latin1 = (text) => Buffer.from(lines(text), 'latin1');

expectTerms([
  stems('meets conditions', PLURAL, 'lily/S; bay/S; elm/S; oak', 'lilies baies elms oaks', 'lily baies elm oaks'),
  stems(
    'combines affixes only where both allow it',
    `${PLURAL}; PFX R Y 1; PFX R 0 re .; PFX U N 1; PFX U 0 un .`,
    'plant/SRU',
    'replants unplant unplants',
    'plant plant unplants',
  ),
  stems('undoes two suffixes', `${PLURAL}; SFX E Y 1; SFX E 0 er/S .`, 'plant/E', 'planters plants', 'plant plants'),
  stems(
    'stacks prefixes with COMPLEXPREFIXES',
    'COMPLEXPREFIXES; PFX A Y 1; PFX A 0 re/B .; PFX B Y 1; PFX B 0 un .',
    'seed/A',
    'unreseed reunseed',
    'seed reunseed',
  ),
  stems('reads long flags', 'FLAG long; SFX ab Y 1; SFX ab 0 s .', 'elm/xyab; oak/xaby', 'elms oaks', 'elm oaks'),
  stems('reads numeric flags', 'FLAG num; SFX 12 Y 1; SFX 12 0 s .', 'elm/3,12; oak/1,2', 'elms oaks', 'elm oaks'),
  stems('reads aliases', `AF 2; AF X; AF S; AM 1; AM st:tree; ${PLURAL}`, 'elm/2\t1; oak/1', 'elms oaks', 'tree oaks'),
  stems(
    'wants both halves of a CIRCUMFIX',
    'CIRCUMFIX X; PFX G Y 1; PFX G 0 ge/X .; SFX T Y 1; SFX T 0 t/GX .',
    'pflanz/T',
    'gepflanzt pflanzt',
    'pflanz pflanzt',
  ),
  stems('NEEDAFFIX hides the bare word', `NEEDAFFIX N; ${PLURAL}`, 'elm/NS', 'Elm Elms', 'Elm elm'),
  stems('ONLYINCOMPOUND hides a word', `ONLYINCOMPOUND O; ${PLURAL}`, 'elm/OS', 'Elm elms', 'Elm elms'),
  stems(
    'KEEPCASE and FORBIDDENWORD change no stem',
    `KEEPCASE K; FORBIDDENWORD F; ${PLURAL}`,
    'elm/KS; oak/FS',
    'ELMS oaks',
    'elm oak',
  ),
  stems('converts in and out', 'ICONV 2; ICONV o x; ICONV oe œ; OCONV 1; OCONV œ OE', 'œil', 'oeil', 'OEil'),
  stems('drops what IGNORE lists', `IGNORE ·; ${PLURAL}`, 'ce·dar/S', 'ced·ars', 'cedar'),
  stems('an affix is never the whole word', 'SFX A Y 1; SFX A go went go', 'go/A', 'went', 'went'),
  stems('unless there is FULLSTRIP', 'FULLSTRIP; SFX A Y 1; SFX A go went go', 'go/A', 'went', 'go'),
  stems('gives the stem of an st: field', '', 'cacti st:cactus; fungi po:n st:fungus', 'cacti fungi', 'cactus :fungus'),
  stems('reads escaped slashes', PLURAL, 'a\\/b/S; /c/S', 'a/bs /cs', 'a/b /c'),
  stems('tries other cases', '', 'Rose; rose; McOak', 'ROSE Rose rOSE MCOAK', 'Rose rose Rose rose rOSE Mcoak'),
  stems('tries ß for SS', 'CHECKSHARPS', 'Süßgras', 'SÜSSGRAS', 'Süßgras'),
  stems('tries a capital after an apostrophe', "PFX L Y 1; PFX L 0 L' .", 'Orne/L', "L'ORNE", 'Orne'),
  stems('folds case the Turkish way', 'LANG tr_TR', 'ılgın; incir', 'ILGIN İncir', 'ılgın incir'),
  stems(
    'writes one stem over the next',
    `${PLURAL}; PFX U Y 1; PFX U 0 un .`,
    'ion/US; union/S',
    'unions Unions',
    'ion ionon ion union',
  ),
  stems('drops repeated stems', PLURAL, 'elm/S; elm/SX', 'elms', 'elm'),
  stems('keeps them without dedup', PLURAL, 'elm/S; elm/SX', 'elms', 'elm elm', { dedup: false }),
  stems('keeps the longest stem', PLURAL, 'wood/S; woods', 'woods', 'woods', { longest_only: true }),
  stems('takes lang for locale', PLURAL, 'elm/S', 'elms', 'elm', { locale: undefined, lang: 'zz' }),
  stems('takes ignore_case to no effect', PLURAL, 'Elm/S', 'elms', 'elms', { ignore_case: true }),
  [
    "takes ignore_case from the folder's settings",
    chain('elms eLMS'),
    ['elm', 'elm'],
    dictionary(PLURAL, 'Elm/S', { 'settings.yml': 'ignore_case: true' }),
  ],
  [
    'reads every .dic file of the folder, and none below it',
    chain('elms oaks firs', { dictionary: 'words.dic' }),
    ['elm', 'oak', 'firs'],
    dictionary(PLURAL, 'elm/S', { 'more.dic': '1\noak/S', 'old/words.dic': '1\nfir/S' }),
  ],
  [
    'reads a byte-order mark and CRLF',
    chain('ёлки'),
    ['ёлка'],
    folder({ 'a.aff': '\ufeffSET UTF-8\r\nSFX A Y 1\r\nSFX A а и а\r\n', 'a.dic': '\ufeff1\r\nёлка/A\r\n' }),
  ],
  [
    'reads the encoding that SET names',
    chain('дубы'),
    ['дуб'],
    folder({ 'a.aff': latin1('SET KOI8-R; SFX A Y 1; SFX A 0 \xd9 .'), 'a.dic': latin1('1; \xc4\xd5\xc2/A') }),
  ],
  [
    'reads Latin-1 by default, with flags in UTF-8',
    chain('frênes'),
    ['frêne'],
    folder({
      'a.aff': latin1('FLAG UTF-8; SFX \xc5\x93 Y 1; SFX \xc5\x93 0 s .'),
      'a.dic': latin1('1; fr\xeane/\xc5\x93'),
    }),
  ],
  stems(
    'reads a file of many blocks',
    PLURAL,
    Array.from({ length: 9000 }, (_, number) => `é${number}/S`).join('\r\n'),
    'é0s é3388s é8999s é9000s',
    'é0 é3388 é8999 é9000s',
  ),
]);

expectTokens([
  [
    'stacks stems, and leaves keywords alone',
    {
      ...chain('woods elms'),
      filter: [{ type: 'keyword_marker', keywords: ['elms'] }, ...chain().filter],
    },
    ['woods 0-5 word @0', 'wood 0-5 word @0', 'elms 6-10 word @1'],
    dictionary(PLURAL, 'wood/S; woods; elm/S'),
  ],
]);

const refusal = (behaviour, affixes, words, reason) => [behaviour, chain('a'), reason, dictionary(affixes, words)];

expectRefusals([
  ['wants a locale', chain('a', { locale: undefined }), '[locale] is required'],
  ['wants a locale that is no path', chain('a', { locale: '../zz' }), "must be a folder's name"],
  ['wants an affix file', chain('a'), 'there is no .aff file in [hunspell/zz]'],
  ['wants a word file', chain('a'), 'there is no .dic file', folder({ 'a.aff': '' })],
  ['wants one affix file', chain('a'), 'one .aff file', dictionary('', 'a', { 'other.aff': '' })],
  ['refuses bad settings', chain('a'), 'must hold settings', dictionary('', 'a', { 'settings.yml': '{' })],
  ['refuses an unknown encoding', chain('a'), /line 2.*\[RUNES\]/, folder({ 'a.aff': '\nSET RUNES', 'a.dic': '' })],
  refusal('refuses two encodings', 'SET KOI8-R', 'a', /line 2.*an earlier SET/),
  refusal('refuses an unknown flag format', 'FLAG wide', 'a', /line 2.*no flag format/),
  refusal(
    'refuses a short table',
    'SFX A Y 2; SFX A 0 s .',
    'a',
    /line 2 of \[hunspell\/zz\/rules.aff\].*ends after 1/,
  ),
  refusal('refuses a long table', 'SFX A Y 1; SFX A 0 s .; SFX A 0 t .', 'a', /line 4.*a header is due/),
  refusal('refuses a stray rule', 'SFX A Y 1; SFX B 0 s .', 'a', /line 3.*a rule is due/),
  refusal('refuses a repeated conversion', 'ICONV 2; ICONV a b; ICONV a c', 'a', /line 4.*already/),
  refusal('refuses an unknown alias', 'AF 1; AF S', 'a/1; b/2', /line 3 of \[hunspell\/zz\/words.dic\].*AF alias/),
  refusal('refuses a huge flag', 'FLAG num', 'a/70000', /line 2.*below 65510/),
  refusal(
    'stops prefixes that never end',
    'COMPLEXPREFIXES; PFX A Y 2; PFX A 0 0/A .; PFX A 0 0 .',
    'b',
    '300 prefixes',
  ),
]);
