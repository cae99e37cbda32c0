import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const WORDS = ['wald', 'beere', 'erd', 'erdbeere', 'beeren', 'saft'];

const chain = (type, text, options) => ({
  tokenizer: 'whitespace',
  filter: [{ type, word_list: WORDS, ...options }],
  text,
});
const anywhere = (text, options) => chain('dictionary_decompounder', text, options);
const hyphenated = (text, options) =>
  chain('hyphenation_decompounder', text, { hyphenation_patterns_path: 'patterns.xml', ...options });

const CLASSES = '<classes>aA bB dD eE f l n r s t wW ü</classes>';
const xml = (content) => ({ files: { 'patterns.xml': content } });
const patterns = (body) => xml(`<hyphenation-info>${CLASSES}${body}</hyphenation-info>`);
const SYLLABLES = patterns('<patterns>d1e d1b n1s s1w</patterns>');

expectTokens([
  [
    'stacks the parts on the whole',
    anywhere('im waldsaft'),
    ['im 0-2 word @0', 'waldsaft 3-11 word @1', 'wald 3-11 word @1', 'saft 3-11 word @1'],
  ],
]);

expectTerms([
  ['finds words anywhere', anywhere('erdbeeren'), ['erdbeeren', 'erd', 'erdbeere', 'beere', 'beeren']],
  ['goes on after the longest match', anywhere('erdbeeren', { only_longest_match: true }), ['erdbeeren', 'erdbeere']],
  ['keeps to the sizes', anywhere('erdbeeren', { min_subword_size: 4, max_subword_size: 5 }), ['erdbeeren', 'beere']],
  ['leaves short terms whole', anywhere('erde erden'), ['erde', 'erden', 'erd']],
  ['can ignore case', anywhere('WaldSaft', { word_list_case: true }), ['WaldSaft', 'Wald', 'Saft']],
  [
    'prefers the file to the list',
    anywhere('waldrand', { word_list_path: 'parts.txt' }),
    ['waldrand', 'rand'],
    { files: { 'parts.txt': '# edges\nrand\n' } },
  ],
  [
    'gets past an empty word',
    anywhere('ab', { word_list: [''], min_word_size: 0, min_subword_size: 0, only_longest_match: true }),
    ['ab', '', '', ''],
    { oursOnly: true },
  ],
  [
    'finds words between hyphens, less a linking letter',
    hyphenated('walderdbeerensaft'),
    ['walderdbeerensaft', 'wald', 'erdbeere', 'erd', 'beeren', 'saft'],
    SYLLABLES,
  ],
  [
    'keeps the longest match of each start',
    hyphenated('erdbeerensaft', { only_longest_match: true }),
    ['erdbeerensaft', 'erdbeere', 'beeren', 'saft'],
    SYLLABLES,
  ],
  [
    'drops matches inside others',
    hyphenated('walderdbeeren', { no_sub_matches: true, word_list: ['walderd', 'erd', 'erdbeeren', 'beeren'] }),
    ['walderdbeeren', 'walderd', 'erdbeeren'],
    SYLLABLES,
  ],
  [
    'drops matches that overlap',
    hyphenated('walderdbeeren', { no_overlapping_matches: true, word_list: ['walderd', 'erdbeeren', 'beeren'] }),
    ['walderdbeeren', 'walderd', 'beeren'],
    SYLLABLES,
  ],
  ['leaves a listed term whole', hyphenated('erdbeere', { no_sub_matches: true }), ['erdbeere'], SYLLABLES],
  ['leaves a term with a sign inside whole', hyphenated('wald-erd'), ['wald-erd'], SYLLABLES],
  ['lets an even weight forbid a hyphen', hyphenated('walderd'), ['walderd'], patterns('<patterns>d1e ld2</patterns>')],
  [
    'prefers exceptions',
    hyphenated('waldsaft erdsaft'),
    ['waldsaft', 'wald', 'saft', 'erdsaft', 'erd', 'saft'],
    patterns('<exceptions>wald-saft erd<hyphen pre="-"/>saft</exceptions><patterns>a1</patterns>'),
  ],
  [
    'reads a declared encoding, a DOCTYPE, comments and references',
    hyphenated('süderd', { word_list: ['süd'] }),
    ['süderd', 'süd'],
    xml(
      Buffer.from(
        `<?xml version="1.0" encoding="ISO-8859-1"?>
        <!DOCTYPE hyphenation-info SYSTEM "hyphenation.dtd" [<!-- it's > all --><!ENTITY x "a>b">]>
        <hyphenation-info>${CLASSES}<patterns>&#xfc;d<!-- d2e -->1<![CDATA[e]]></patterns></hyphenation-info>`,
        'latin1',
      ),
    ),
  ],
]);

expectRefusals([
  ['wants words', anywhere('a', { word_list: undefined }), '[word_list] or [word_list_path] is required'],
  ['wants sizes that are not negative', anywhere('a', { min_subword_size: -1 }), 'must be at least 0'],
  ['wants patterns', chain('hyphenation_decompounder', 'a'), '[hyphenation_patterns_path] is required'],
  ['refuses a file that is no XML', hyphenated('a'), /line 2 of \[patterns.xml\].*outside the root/, xml('\na1b')],
  ['refuses an empty file', hyphenated('a'), 'there is no element', xml('')],
  ['refuses an open element', hyphenated('a'), '[patterns] is never closed', xml('<patterns>a1b')],
  ['refuses a wrong end tag', hyphenated('a'), /line 3.*does not match/, xml('<a>\n<b>\n</a>')],
  ['refuses a malformed tag', hyphenated('a'), 'a tag is malformed', xml('<a b=c/>')],
  ['refuses an open comment', hyphenated('a'), '[<!--] has no [-->]', xml('<a><!-- </a>')],
  [
    'expands no declared entity',
    hyphenated('a'),
    /line 2.*\[&x;\]/,
    xml('<!DOCTYPE a [<!ENTITY x "a1b">]><a>\n&x;</a>'),
  ],
]);
