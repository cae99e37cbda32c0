import { describe, expect, test } from 'vitest';
import { lint } from '../../../engine/diagnose/lint/index.ts';
import { emptyWorkspace } from '../../support/workspace.ts';

const problemsOf = async (body, workspace = emptyWorkspace()) => (await lint(body, workspace)).problems;
const found = async (body, workspace = undefined) =>
  (await problemsOf(body, workspace)).map(({ severity, code, component, line }) =>
    [severity, code, component, line ?? ''].join(' ').trim(),
  );

/** An index with the one analyzer `mine`. */
const index = (analyzer, parts = {}, rest = {}) => ({
  settings: { analysis: { ...parts, analyzer: { mine: { tokenizer: 'standard', ...analyzer } } } },
  ...rest,
});
const field = (parameters) => ({ mappings: { properties: { note: { type: 'text', ...parameters } } } });
const synonyms = (rules, options = {}) => ({
  filter: { same: { type: 'synonym_graph', synonyms: rules, ...options } },
});

describe('good settings', () => {
  test.each([
    ['analyzers that are only defined', index({ filter: ['lowercase', 'same'] }, synonyms(['sofa, day bed']))],
    [
      'a graph in a search analyzer',
      index(
        { filter: ['same'] },
        synonyms(['sofa, day bed']),
        field({ analyzer: 'standard', search_analyzer: 'mine' }),
      ),
    ],
    [
      'a flattened graph',
      index({ filter: ['same', 'flatten_graph'] }, synonyms(['sofa, day bed']), field({ analyzer: 'mine' })),
    ],
    [
      'a filter that only a multiplexer names',
      index(
        { filter: ['both'] },
        {
          filter: { both: { type: 'multiplexer', filters: ['lowercase, cut'] }, cut: { type: 'truncate', length: 3 } },
        },
      ),
    ],
    [
      'old spellings',
      index({ filter: ['standard', 'grams'] }, { filter: { grams: { type: 'edgeNGram', minGram: 2, maxGram: 3 } } }),
    ],
    ['markup between words', index({ char_filter: ['html_strip'] }, {}, { text: '<p>ash</p> <p>elm &amp; oak</p>' })],
  ])('%s', async (_, body) => expect(await found(body)).toEqual([]));
});

describe('synonyms', () => {
  const rules = ['sofa, couch', 'the, article', '&, ampersand', 'a => b => c'];

  test('every bad rule is listed with the stage at fault', async () => {
    const problems = await problemsOf(index({ filter: ['stop', 'same'] }, synonyms(rules)));
    expect(problems).toMatchObject([
      { code: 'invalid_synonym', line: 2, message: expect.stringContaining('filter [stop] leaves nothing of [the]') },
      { code: 'invalid_synonym', line: 3, message: expect.stringContaining('tokenizer [standard] leaves nothing') },
      { code: 'malformed_rule', line: 4 },
    ]);
  });

  test('what lenient drops is a warning, at its line in the file', async () => {
    const parts = synonyms(undefined, { synonyms_path: 'same.txt', lenient: true });
    const body = index({ filter: ['stop', 'same'] }, parts, { files: { 'same.txt': '# seats\n\nthe, article' } });
    expect(await found(body)).toEqual(['warning dropped_synonym filter [same] 3']);
  });

  test.each([
    [
      'the, article',
      { filter: ['stop', 'same'] },
      {},
      'filter [stop] leaves nothing of [the]',
      'move that filter after the synonyms, reword the term',
      'move that filter after the synonyms, or reword the term',
    ],
    ['&, and', {}, {}, 'tokenizer [standard] leaves nothing of [&]', 'reword the term', 'reword the term'],
    [
      'the, article',
      {},
      { synonym_analyzer: 'english' },
      'of the [synonym_analyzer] leaves nothing of [the]',
      'reword the term',
      'reword the term',
    ],
    ['ash, , elm', {}, {}, 'it has an empty term', ...Array(2).fill('remove the spare comma or spaces')],
  ])('only a strict filter is advised to be lenient: %s, %j, %j', async (rule, chain, options, cause, strict, lax) => {
    const problemsIf = (lenient) =>
      problemsOf(index({ filter: ['same'], ...chain }, synonyms([rule], { ...options, lenient })));
    const [[error], [warning]] = [await problemsIf(false), await problemsIf(true)];
    const [fault, advice] = error.message.split('; ');
    expect(fault).toContain(cause);
    expect(advice).toBe(`${strict}, or set [lenient] to true to skip such terms`);
    expect(warning.message).toBe(`${fault.replace('[mine], ', '[mine], [lenient] drops a term of ')}; ${lax}`);
  });

  test.each([
    ['関西国際空港, 関空', false, /skip such terms; setting the tokenizer's \[discard_compound_token\] to true mends/],
    ['関西国際空港, 関空', true, /reword the term; setting the tokenizer's \[discard_compound_token\] to true mends/],
    ['、, 関空', true, /leaves nothing of \[、\]; reword the term$/],
  ])('a tokenizer that stacks compounds is told how not to: %s (lenient: %s)', async (rule, lenient, advice) => {
    const tokenizer = { words: { type: 'kuromoji_tokenizer', discard_compound_token: false } };
    const body = index({ tokenizer: 'words', filter: ['same'] }, { tokenizer, ...synonyms([rule], { lenient }) });
    expect(await problemsOf(body)).toMatchObject([{ message: expect.stringMatching(advice) }]);
  });

  test('each filter that cannot come first is named, and the rules are still checked', async () => {
    expect(await found(index({ filter: ['word_delimiter_graph', 'ngram', 'same'] }, synonyms(['&, and'])))).toEqual([
      'error filter_before_synonyms filter [same]',
      'error filter_before_synonyms filter [same]',
      'error invalid_synonym filter [same] 1',
    ]);
  });

  test('an analyzer that analyzes its own rules is a circle', async () => {
    const body = index({ filter: ['same'] }, synonyms(['a, b'], { synonym_analyzer: 'mine' }));
    expect(await found(body)).toEqual(['error invalid_component filter [same]']);
  });
});

describe('dictionaries', () => {
  const tokenizer = (definition) => index({ tokenizer: 'words' }, { tokenizer: { words: definition } });

  test('Japanese', async () => {
    const user_dictionary_rules = ['山猫軒,山猫 軒,ヤマネコ ケン,名詞', '海猫,海猫', '山猫軒,山猫軒,ヤマネコケン,名詞'];
    expect(await found(tokenizer({ type: 'kuromoji_tokenizer', user_dictionary_rules }))).toEqual([
      'error malformed_rule tokenizer [words] 2',
      'error duplicate_rule tokenizer [words] 3',
    ]);
  });

  test('Korean', async () => {
    const user_dictionary_rules = ['별빛길', '별빛길 별빛 길', '달 달빛 길'];
    expect(await found(tokenizer({ type: 'nori_tokenizer', user_dictionary_rules }))).toEqual([
      'error malformed_rule tokenizer [words] 3',
      'warning duplicate_rule tokenizer [words] 2',
    ]);
  });

  const lines = ['a => b', 'no arrow', 'a => c', 'd => e', 'none'];
  test.each([{ mappings: lines }, { mappings_path: 'swap.txt' }])('all bad lines of %j', async (source) => {
    const parts = { char_filter: { swap: { type: 'mapping', ...source } } };
    expect(await found(index({ char_filter: ['swap'] }, parts, { files: { 'swap.txt': lines.join('\n') } }))).toEqual([
      'error malformed_rule char_filter [swap] 2',
      'error duplicate_rule char_filter [swap] 3',
      'error malformed_rule char_filter [swap] 5',
    ]);
  });
});

test('many kinds of fault are found in one pass', async () => {
  const body = {
    settings: {
      max_ngram_diff: 'wide',
      analysis: {
        filters: { lost: { type: 'stop' } },
        filter: {
          size: { type: 'length', min: 'two', max: 'ten', mn: 1 },
          odd: { type: 'stemer' },
          spare: { type: 'trim' },
        },
        analyzer: {
          mine: { tokenizer: 'standard', filter: ['size', 'odd', 'lowercas'] },
          plain: { type: 'standard', filter: ['lowercase'] },
        },
        normalizer: { flat: { filter: ['porter_stem'] } },
      },
    },
    ...field({ analyzer: 'mine', search_analyzer: 'plane' }),
  };
  expect((await found(body)).sort()).toEqual([
    'error invalid_component normalizer [flat]',
    'error invalid_option filter [size]',
    'error invalid_option filter [size]',
    'error invalid_settings settings',
    'error unknown_component analyzer [mine]',
    'error unknown_component field [note]',
    'error unknown_component filter [odd]',
    'info unused_component analyzer [plain]',
    'info unused_component filter [spare]',
    'info unused_component normalizer [flat]',
    'warning ignored_option analyzer [plain]',
    'warning unknown_option filter [size]',
    'warning unknown_option settings',
  ]);
});

describe('index time', () => {
  test.each([
    [{}, 'warning graph_at_index_time analyzer [mine]'],
    [{ updateable: true }, 'error search_only_filter analyzer [mine]'],
  ])('a synonym graph with %j', async (options, problem) => {
    const body = index({ filter: ['same'] }, synonyms(['sofa, day bed'], options), field({ analyzer: 'mine' }));
    expect(await found(body)).toEqual([problem]);
  });

  test('offsets that go backwards: a warning from samples, an error from the text, and none once mended', async () => {
    const split = (options, rest = {}) =>
      index(
        { tokenizer: 'whitespace', filter: ['head', 'split'] },
        {
          filter: {
            head: { type: 'pattern_capture', patterns: ['(\\w+)-'] },
            split: { type: 'word_delimiter_graph', ...options },
          },
        },
        rest,
      );
    expect(await found(split({}))).toEqual(['warning offsets_backwards analyzer [mine]']);
    expect(await found(split({}, { text: 'ash-elm' }))).toEqual(['error offsets_backwards analyzer [mine]']);
    expect(await found(split({ adjust_offsets: false }, { text: 'ash-elm' }))).toEqual([]);
  });

  test('a span that takes in a tag', async () => {
    expect(
      await problemsOf(index({ char_filter: ['html_strip'] }, {}, { text: ['ash', 'an <b>elm</b>'] })),
    ).toMatchObject([{ code: 'span_includes_markup', message: expect.stringContaining('[elm</b>]') }]);
  });
});

describe('requests', () => {
  const spare = { filter: { spare: { type: 'trim' } } };
  const UNUSED = ['info unused_component filter [spare]'];

  test.each([
    spare,
    { analysis: spare },
    { index: { analysis: spare } },
    { 'index.analysis.filter.spare.type': 'trim' },
  ])('settings as %j', async (settings) => expect(await found({ settings })).toEqual(UNUSED));

  test('an index is linted as it is stored', async () => {
    const [stored] = await emptyWorkspace().with({ settings: { analysis: spare } });
    expect(await found({}, stored)).toEqual(UNUSED);
  });

  test.each([7, { analysis: { filter: { bare: 'trim' } } }, { analysis: { analyzer: { mine: { filter: [{}] } } } }])(
    'the shapeless settings %j are a problem, not a refusal',
    async (settings) => expect(await found({ settings })).toEqual(['error invalid_settings settings']),
  );

  test.each([{}, { settings: {}, text: 7 }, { setings: {} }])('%j is refused', async (body) => {
    await expect(problemsOf(body)).rejects.toMatchObject({ status: 400 });
  });
});

test('a bad line is placed in its file, and a bad item of a list in none', async () => {
  const rules = ['a => b', 'oops', 'a => c'];
  const char_filter = {
    filed: { type: 'mapping', mappings_path: 'letters.txt' },
    listed: { type: 'mapping', mappings: rules },
  };
  const files = { 'letters.txt': rules.join('\n') };
  const problems = await problemsOf(index({ char_filter: ['filed', 'listed'] }, { char_filter }, { files }));
  expect(problems.map(({ code, file, line }) => [code, file, line])).toEqual([
    ['malformed_rule', 'letters.txt', 2],
    ['duplicate_rule', 'letters.txt', 3],
    ['malformed_rule', undefined, 2],
    ['duplicate_rule', undefined, 3],
  ]);
});
