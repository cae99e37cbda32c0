import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget, RUN_LIMITS } from '../../../engine/budget.ts';
import { htmlStripCharFilter } from '../../../engine/char-filters/html-strip.ts';
import { expectTerms, expectTokens } from '../../support/examples.ts';
import { fuzzRuns } from '../../support/fuzz.ts';

const stripping = (text, escaped_tags = [], tokenizer = 'keyword') => ({
  char_filter: [{ type: 'html_strip', escaped_tags }],
  tokenizer,
  text,
});

/** A row of `{ input: output }` pairs. */
const strips = (behaviour, pairs, kept) => [behaviour, stripping(Object.keys(pairs), kept), Object.values(pairs)];
const keeps = (behaviour, texts, kept) => [behaviour, stripping(texts, kept), texts];

expectTerms([
  strips('drops inline tags, and ends a line at others', {
    'o<EM>a</em >k': 'oak',
    '<h1>oak</ h1>< li/>elm<br>': '\noak\n\nelm\n',
    '<𝒜:é>oak<İ>': '\noak\n',
  }),
  keeps('keeps what is not markup', ['', '1 < 2 > 0', 'a<b c', '<p <3', '</p x>', '</>', '<?>', '<?a>', 'R&D', '& ;']),
  strips('drops a tag whose name ends the text', { 'oak <ta': 'oak ', 'oak </b': 'oak ', 'oak <ta ': 'oak <ta ' }),
  strips('lets the value of an attribute hide brackets', {
    '<a title="1 > 0" alt = \'<\'>oak': 'oak',
    '<a href="?q=">oak<a href="x">elm': 'oakelm',
    '<a "1>0">oak': '0">oak',
    '<a 2="1>0">oak': '0">oak',
    '< a="1>0">oak': '0">oak',
  }),
  strips('takes the longest reading of a tag', {
    '<a b="\\">oak">elm': 'elm',
    '<a b="\\">oak': 'oak',
    '<a b="open>oak': 'oak',
    '<a <!--#echo var=">" -->>oak': 'oak',
  }),
  strips('drops comments, declarations and instructions', {
    'a<!-- <p> " -->b': 'ab',
    'a<!-->b-->c': 'ac',
    'a<!-- <!--#x "-->" --> b -->c': 'ac',
    'a<!-- open': 'a',
    '<!DOCTYPE html><?xml v="1"?><?a/>oak': 'oak',
  }),
  keeps('keeps everything after an unclosed declaration', ['a<!b &amp; <c']),
  strips('keeps character data as it is', { '<![CDATA[<b>&lt;]]>&lt;': '<b>&lt;<', '<![CDATA[<b>': '<b>' }),
  strips('drops scripts and styles', {
    'a<script src="x">1<2</ SCRIPT >b': 'a\nb',
    'a<style><!-- "-->" </style> --></style>b': 'a\nb',
    'a<script/>b': 'a',
    'a<styles>b</style>c': 'a\nc',
  }),
  strips('decodes named references', { '&eacute;&AMP;&notin;&nbsp;&lt': 'é&∉ <', '&amp;lt;': '&lt;' }),
  keeps('keeps unknown and unfinished references', ['&Amp;', '&amp x', '&noti;', '&#;', '&#65 ', '&constructor;']),
  strips('decodes numeric references', { '&#233;&#xE9;&#X1f332;&#65': 'éé🌲A', '&#xD83C;!': '\ufffd!' }),
  keeps('keeps numbers that are too long', ['&#x10FFFF;', '&#1114112;', '&#00000065;']),
  strips('joins the references of a surrogate pair', { '&#xD83C;&#57138;': '🌲', '&#55٣٥٦;&#xdf32;': '🌲' }),
  strips('loses a text that ends in half a surrogate pair', { 'oak\ud83c': '' }),
  strips('keeps escaped tags, in any case', { '<B x="&lt;">oak</b><i><b': '<B x="&lt;">oak</b><b' }, ['b']),
  keeps('keeps every start tag that begins with an escaped br', ['<br/></BR><brand>'], ['Br']),
  strips('drops the body of an escaped script', { '<script>1</script>a<script>2': '<script></script>a<script>' }, [
    'script',
  ]),
]);

expectTokens([
  [
    'leads offsets back to the markup',
    stripping(['<p>caf&eacute; <b>noir</b></p>', 'th&#233;'], [], 'whitespace'),
    ['café 3-14 word @0', 'noir 18-26 word @1', 'thé 31-39 word @102'],
  ],
]);

const strip = (text, steps = RUN_LIMITS.steps) =>
  htmlStripCharFilter.create(htmlStripCharFilter.compile({ escaped_tags: [] }))(text, {
    budget: new Budget({ ...RUN_LIMITS, steps }),
  });

test('charges for includes that are never closed', () => {
  expect(strip('<a b="c">'.repeat(1000), 100_000).text).toBe('');
  expect(() => strip('<a b="<!--#">'.repeat(1000), 100_000)).toThrow('work limit');
});

test.each(['<', '<a ', '<?', '<!', '</ ', '<a b="', "<a b='\\", '&#', '&a'])(
  'does linear work on a long run of %s',
  (part) => {
    const text = `${part.repeat(20_000)} `;
    expect(strip(text, 2 * text.length).text === text).toBe(true);
  },
);

test('gives offsets that rise to the end of the input', () => {
  const parts = '<|>|</|<p|<b| x="|"|<!--|-->|<script>|</script>|<![CDATA[|]]>|&|amp;|#65|oak|🌲'.split('|');
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...parts), maxLength: 16 }), (input) => {
      const { text, offsets } = strip(input);
      const correct = (offset) => offsets?.correct(offset) ?? offset;
      for (let i = 0; i < text.length; i++) expect(correct(i)).toBeLessThan(correct(i + 1));
      expect(correct(text.length)).toBe(input.length);
    }),
    fuzzRuns(1, 500),
  );
});
