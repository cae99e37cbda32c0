import { describe, expect, test } from 'vitest';
import { packedRegistry } from '../../../../engine/icu/transform/pack.ts';
import { createChunkCache } from '../../../../engine/packs/cache.ts';
import { packReader, runRequest } from '../../../support/engine.ts';
import { expectRefusals, expectTerms, expectTokens } from '../../../support/examples.ts';

const chain = (options) => ({ tokenizer: 'keyword', filter: [{ type: 'icu_transform', ...options }] });

/** A row is [behaviour, ID or options, text, result]. */
const expectResults = (rows, context) =>
  expectTerms(
    rows.map(([behaviour, id, text, result]) => [
      behaviour,
      { ...chain(typeof id === 'string' ? { id } : id), text },
      [result],
      context,
    ]),
  );
const reversed = (id) => ({ id, dir: 'reverse' });
const PLAIN_LATIN = 'Any-Latin; NFD; [:Nonspacing Mark:] Remove; NFC';

expectTokens([
  [
    'keeps offsets, and a term that becomes empty',
    { ...chain({ id: '[0-9] Remove' }), tokenizer: 'whitespace', text: '42 b4' },
    [' 0-2 word @0', 'b 3-5 word @1'],
  ],
]);

describe('IDs', () => {
  expectResults([
    ['changes nothing by default', {}, 'Ωmega', 'Ωmega'],
    ['runs the steps in turn', PLAIN_LATIN, '你好', 'ni hao'],
    ['ignores case and spaces', ' cyrillic - LATIN ; ', 'река', 'reka'],
    ['picks a variant', 'Russian-Latin/BGN', 'жук', 'zhuk'],
    ['takes the variant before the target', 'Russian/BGN-Latin', 'жук', 'zhuk'],
    ['drops an unknown variant', 'Cyrillic-Latin/Mine', 'жук', 'žuk'],
    ['falls back to the language', 'de_AT-ASCII', 'Bär', 'Baer'],
    ['falls back to the script of a language', 'bg-Latn', 'жук', 'žuk'],
    ['falls back to the script of a region', 'Cyrl-sr_ME', 'жук', 'žuk'],
    ["uses a locale's own rules", 'el-Latin', 'βήτα', 'ví̱ta'],
    ['reads Any as Latin when it must', 'Any-ASCII', 'façade', 'facade'],
    ['filters one step', 'Lower; [a-c] Upper; [e] Remove', 'BEACH', 'BACh'],
    ['filters all the steps', '[a-c]; Upper; Hex/Plain', 'ax', '0041x'],
    ["holds the first step's filter for them all", '[a-c] Upper; Hex/Plain', 'ax', '0041x'],
    ['reverses a transform', reversed('Cyrillic-Latin'), 'reka', 'река'],
    ['takes any other direction as the reverse', { id: 'Upper', dir: 'back' }, 'Oak', 'oak'],
    ['reverses the order of steps', reversed('Lower; Hex'), '\\u0061', 'A'],
    ['has nothing to undo Any-Latin with', reversed('Any-Latin'), 'reka', 'reka'],
    ['takes an inverse in parentheses', reversed('Remove (Title); Hex ()'), 'oak', 'Oak'],
    ['takes a last filter for the reverse', reversed('[k]; Lower; ([o])'), 'oak', 'Oak'],
  ]);
  expectRefusals([
    ['suggests an ID', chain({ id: 'NFD; Cyrilic-Latin' }), '[Cyrilic-Latin]; did you mean [Cyrillic-Latin]?'],
    ['says that there is no inverse', chain(reversed('Han-Latin')), '[Han-Latin] has no inverse'],
    ['takes a property name as any other', chain({ id: 'constructor-toString' }), 'there is no transform'],
    ['refuses an empty ID', chain({ id: '' }), 'needs the name of a transform at its end'],
    ['refuses a filter alone', chain({ id: 'NFD; [a-z]' }), 'needs the name of a transform'],
    ['refuses steps with no semicolon', chain({ id: 'NFD Lower' }), /needs a semicolon.* before \[Lower]/],
    ['refuses a sign alone', chain({ id: 'NFD; /' }), 'needs the name of a transform'],
    ['refuses an open parenthesis', chain({ id: 'NFD (NFC' }), 'needs a closing parenthesis'],
    ['limits the steps', chain({ id: 'Null;'.repeat(501) }), 'at most 500 IDs'],
  ]);
});

describe('runs of one script', () => {
  expectResults([
    ['gives each its own transform', 'Any-Latin', 'река, さくら; 서울', 'reka, sakura; seoul'],
    ['goes by way of Latin', 'Any-Katakana', 'мама', 'ママ'],
    ['makes wide letters plain', 'Any-Latin', 'Ｏａｋ１', 'Oak1'],
    ['leaves them wide for a wide script', 'Any-Katakana', '１２', '１２'],
    ['lets the next run take the punctuation', '[^a] Any-Hangul', '한-a', '한a'],
    ['divides Thai into words', 'Any-Latin', 'แมวกินปลา', 'mæw kin plā'],
  ]);
});

describe('built-in transforms', () => {
  expectResults([
    ['lowers a final sigma', 'Lower', 'ΣΟΦΟΣ İ', 'σοφος i̇'],
    ['reads the context outside a filter', '[Σ] Lower', 'ΟΣ ΟΣΟ', 'Ος ΟσΟ'],
    ['raises one letter to two', 'Upper', 'maß', 'MASS'],
    ['starts words after uncased characters', 'Title', "ﬁne o'CLOCK-tea 'now'", "Fine O'clock-Tea 'now'"],
    ['folds case', 'CaseFold', 'Maßς', 'massσ'],
    ['normalizes for compatibility', 'NFKC', 'ﬁe\u0301', 'fié'],
    ['decomposes only what FCD must', 'FCD', 'é é\u0323', 'é e\u0323\u0301'],
    ['composes only neighbours in FCC', 'FCC', 'e\u0301 e\u0316\u0301', 'é e\u0316\u0301'],
    ['escapes units', 'Hex', 'é𝄞', '\\u00E9\\uD834\\uDD1E'],
    ['escapes code points', 'Hex/C', 'é𝄞', '\\u00E9\\U0001D11E'],
    ['escapes in decimal', 'Hex/XML10', 'é', '&#233;'],
    ['reads every kind of escape', 'Hex-Any', 'U+00E9&#x62;&#99;\\x{64}\\u12', 'ébcd\\u12'],
    ['reads one kind of escape', 'Hex-Any/XML', '&#x62;&#99;', 'b&#99;'],
    ['misses the escape after a pair', 'Hex-Any', '\\uD834\\uDD1E\\u0061', '𝄞\\u0061'],
    ['writes names', 'Name', '♞\t', '\\N{BLACK CHESS KNIGHT}\\N{<control-0009>}'],
    ['reads names', 'Name-Any', '\\N { black  chess knight }\\N{NO SUCH}', '♞\\N{NO SUCH}'],
  ]);
  expectRefusals([
    ['refuses an escape past Unicode', { ...chain({ id: 'Hex-Any' }), text: 'U+110000' }, 'cannot decode [U+110000]'],
  ]);
});

describe('rules of your own', () => {
  expectResults(
    [
      ['takes them inline, over the ID', { id: 'Upper', ruleset: 'ph > f' }, 'photo', 'foto'],
      ['takes them from a file', { ruleset: 'spelling.txt' }, 'PHOTO', 'foto'],
      ['reverses them', { ruleset: 'ph ↔ f', dir: 'reverse' }, 'foto', 'photo'],
      ['calls functions', { ruleset: '([aeiou]) > &Upper($1);' }, 'photo', 'phOtO'],
      ['keeps a global filter', { ruleset: '::[a-o]; [a-z] > x;' }, 'photo', 'pxxtx'],
      ['sees only what the keys of a lone pass match', { ruleset: 'a { } b > x; c > d;' }, 'abc', 'abd'],
      ['sees everything in several passes', { ruleset: '::Null; a { } b > x; c > d;' }, 'abc', 'axbd'],
    ],
    { files: { 'spelling.txt': '# Old spellings\n::Lower;\nph > f;\n' } },
  );
  expectRefusals([
    ['names a missing file', chain({ ruleset: 'lost.txt' }), 'lost.txt'],
    ['names an unknown ID', chain({ ruleset: '::Any-Lowr;' }), 'did you mean [Any-Lower]?'],
  ]);
});

test('every listed ID runs', async () => {
  const packs = packReader();
  const ids = await packs.run(() => packedRegistry(packs).listed());
  expect(ids).toHaveLength(816);
  for (const id of ids) {
    const { tokens } = await runRequest({ ...chain({ id }), text: 'Oak дуб' });
    expect(tokens, id).toHaveLength(1);
  }
}, 60_000);

test('a cold request loads what all its scripts need together', async () => {
  const roundsFor = async (text) => {
    const packs = packReader(createChunkCache());
    await runRequest({ ...chain({ id: 'Any-Latin' }), tokenizer: 'whitespace', text }, { packs });
    return packs.rounds;
  };
  expect(await roundsFor('река 河 さくら 서울 नदी نهر ποτάμι แมวกินปลา')).toBeLessThanOrEqual(3);
});
