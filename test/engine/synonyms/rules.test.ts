import { expect, test } from 'vitest';
import { MAX_SYNONYM_RULES } from '../../../engine/component/context.ts';
import { weighPlan } from '../../../engine/component/plan.ts';
import { createChunkCache } from '../../../engine/packs/cache.ts';
import { respond } from '../../../engine/respond.ts';
import { AnalyzerCompiler } from '../../../engine/settings/analyzer-compiler.ts';
import { createContext } from '../../../engine/settings/compile-context.ts';
import { linkAnalyzer, linkChain } from '../../../engine/settings/link.ts';
import { parseAnalyzeRequest } from '../../../engine/settings/request.ts';
import { compileSynonyms } from '../../../engine/synonyms/options.ts';
import { compilePlan, packReader, resourcesOf, runRequest } from '../../support/engine.ts';
import { expectRefusals, expectTerms } from '../../support/examples.ts';

const chain = (options, before = [], text = 'a') => ({
  tokenizer: 'whitespace',
  filter: [...before, { type: 'synonym', ...options }],
  text,
});
const termsOf = ({ tokens }) => tokens.map(({ token }) => token);
const wordnet = ["s(100000007,1,'inn',n,1,0).", "s(100000007,2,'cook''s',n,1,0).", "s(100000008,1,'mill',n,1,0)."];
const earlier = (type) => [{ type, synonyms: ['b => c'] }];

expectTerms([
  ['maps to the first term without expand', chain({ synonyms: ['x, a'], expand: false }), ['x']],
  ['reads escapes and comments', chain({ synonyms: ['# a, z', 'a => b\\,c, \\=>'] }), ['b,c', '=>']],
  ['reads several lines in an item', chain({ synonyms: ['a => b\r\na => c'] }), ['b', 'c']],
  ['reads WordNet', chain({ synonyms: wordnet, format: 'WordNet' }, [], 'inn mill'), ['inn', "cook's", 'mill']],
  ['reads a file', chain({ synonyms_path: 's.txt' }), ['b'], { files: { 's.txt': '# x\n\na => b\n' } }],
  ['passes over a line of spaces', chain({ synonyms_path: 's.txt' }), ['b'], { files: { 's.txt': ' \t\na => b' } }],
  ['analyzes rules by the earlier filters', chain({ synonyms: ['A => B'] }, ['lowercase']), ['b']],
  ['ignores the old options', chain({ synonyms: ['A => b'], ignore_case: true, tokenizer: 'standard' }), ['a']],
  [
    'skips only the failing terms when lenient',
    chain({ synonyms: ['x => the, y'], lenient: true }, ['stop'], 'x'),
    ['y'],
  ],
  ['keeps an earlier synonym off the rules', chain({ synonyms: ['a => b'] }, earlier('synonym')), ['b']],
  ['applies an earlier synonym_graph to the rules', chain({ synonyms: ['a => b'] }, earlier('synonym_graph')), ['c']],
  ['uses a synonym_analyzer', chain({ synonyms: ['A => B'], synonym_analyzer: 'simple' }), ['b'], { oursOnly: true }],
  ['ignores an unknown one', chain({ synonyms: ['a => B'], synonym_analyzer: 'none' }), ['B'], { oursOnly: true }],
]);

expectRefusals([
  [
    'names a char filter that leaves nothing of a term',
    { char_filter: ['html_strip'], ...chain({ synonyms: ['<b>, bold'] }) },
    'char_filter [html_strip] leaves nothing of [<b>]',
  ],
  ['needs rules', chain({}), 'give [synonyms], [synonyms_path] or [synonyms_set]'],
  [
    'names the line, the rule, the stage and the mend',
    chain({ synonyms: ['x, y', 'x, THE'] }, ['lowercase', 'stop', 'trim']),
    'line 2, [x, THE]: filter [stop] leaves nothing of [THE]; move that filter after the synonyms',
  ],
  ['names a gap', chain({ synonyms: ['x, end of day'] }, [{ type: 'stop' }]), '[stop] leaves a gap in [end of day]'],
  ['names a tokenizer', { ...chain({ synonyms: ['x, &'] }), tokenizer: 'letter' }, 'tokenizer [letter] leaves nothing'],
  [
    'names a char filter',
    { ...chain({ synonyms: ['x, <b>'] }), char_filter: ['html_strip'] },
    'char_filter [html_strip] leaves nothing',
  ],
  [
    'names a stage that refuses',
    chain({ synonyms: ['x, y|z'] }, ['delimited_payload']),
    '[delimited_payload] fails on',
  ],
  [
    'names an empty term',
    chain({ synonyms_path: 's' }),
    'line 2 of [s], [x, ]: it has an empty',
    { files: { s: '\nx, ' } },
  ],
  ['forgives no second arrow', chain({ synonyms: ['a => b => c'], lenient: true }), 'more than one [=>]'],
  ['forgives no stray WordNet line', chain({ synonyms: ['a, b'], format: 'wordnet', lenient: true }), 'must look like'],
  ['names a filter that may not come first', chain({ synonyms: [] }, ['keyword_repeat']), '[keyword_repeat] cannot'],
  [
    'is strict with updateable files and lists',
    chain({ synonyms: ['x, the'], updateable: true }, ['stop']),
    'leaves nothing',
  ],
  ['limits the terms of a rule', chain({ synonyms: ['a,'.repeat(100_001)] }), 'more than 100000 terms'],
  ['limits the lines', chain({ synonyms: ['\n'.repeat(500_000)] }), 'at most 500000 lines'],
  [
    'limits the rules',
    chain({ synonyms_path: 's' }),
    `at most ${MAX_SYNONYM_RULES} synonym rules`,
    { files: { s: 'a,b\n'.repeat(MAX_SYNONYM_RULES + 1) } },
  ],
]);

test('a synonym set is lenient when updateable, and else names the failing rule by its id', async () => {
  const resources = { ...resourcesOf(), readSynonymSet: async () => [{ id: 'trees', synonyms: 'elm => the, oak' }] };
  const compile = (options) =>
    new AnalyzerCompiler(undefined, resources).inline(chain({ synonyms_set: 'park', ...options }, ['stop']));
  const plan = await compile({ updateable: true });
  expect(plan.filters[1].searchOnly).toBe(true);
  const response = await respond(linkAnalyzer(plan), parseAnalyzeRequest({ text: 'elm' }, false), packReader());
  expect(termsOf(response)).toEqual(['oak']);
  await expect(compile({})).rejects.toThrow('rule [trees] of synonym set [park], [elm => the, oak]: filter [stop]');
});

test('each failed rule is reported once, though a cold dictionary restarts the work', async () => {
  const before = await compilePlan({ tokenizer: 'kuromoji_tokenizer', filter: ['stop'] });
  const place = { before, link: linkChain, synonymRules: (stage) => stage };
  const context = createContext(new Map(), resourcesOf({}, packReader(createChunkCache())));
  const options = { synonyms: ['a => b => c', '山, 川', 'the, 海, of'], format: 'solr', expand: true };
  const lines = [];
  await compileSynonyms(options, context, place, (failure) =>
    lines.push(failure.malformed ? [failure.error.location.line] : [...failure.terms].map(({ line }) => line.line)),
  );
  expect(lines).toEqual([[1], [3, 3]]);
});

test('the dictionary chunks of all rules load together', async () => {
  const rounds = async (synonyms) => {
    const packs = packReader(createChunkCache());
    await compilePlan({ ...chain({ synonyms, lenient: true }), tokenizer: 'kuromoji_tokenizer' }, { packs });
    return packs.rounds;
  };
  expect(await rounds(['山, 川', '猫, 犬', '電車, りんご', 'パン, 野菜'])).toBe(await rounds(['山']));
});

test('a rule of many equivalents takes linear room, and each of them finds the rest', async () => {
  const words = Array.from({ length: 5000 }, (_, i) => `w${i}`);
  const body = chain({ synonyms: [words.join()] }, [], 'w4321');
  expect(weighPlan(await compilePlan(body))).toBeLessThan(words.length * 60);
  expect(termsOf(await runRequest(body))).toEqual(['w4321', ...words.toSpliced(4321, 1)]);
});
