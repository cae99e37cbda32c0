import fc from 'fast-check';
import { expect, test } from 'vitest';
import '../../support/catalog.ts';
import { ANALYZERS, CHAR_FILTERS, FILTERS, TOKENIZERS } from '../../../engine/catalog.ts';
import { modernizeAnalyzeRequest, modernizeIndexBody } from '../../../engine/legacy/index.ts';
import { parseJson, parseYaml } from '../../../engine/settings/document.ts';
import { runRequest } from '../../support/engine.ts';
import { fuzzRuns } from '../../support/fuzz.ts';
import { answers, expectNoCrash, mutatedJson, mutatedText, ODD_VALUES } from '../../support/mutations.ts';
import { indexOf } from '../../support/search.ts';

const text = "The Oak-Tree's 42 <b>leaves</b>";
const REQUESTS = [
  { analyzer: 'english', text: [text, 'moss'], explain: true, attributes: ['keyword'] },
  { text, char_filter: [{ type: 'mapping', mappings: ['a => o'] }], tokenizer: { type: 'ngram', max_gram: 2 } },
  { text, tokenizer: 'standard', filter: ['stop', { type: 'multiplexer', filters: ['trim, lowercase'] }] },
  { text, tokenizer: 'letter', filter: [{ type: 'condition', filter: ['trim'], script: { source: 'true' } }] },
  { text, tokenizer: 'PathHierarchy', filters: ['standard', { type: 'edgeNGram', maxGram: 3 }] },
];
const analysis = {
  filter: { alike: { type: 'synonym', synonyms: ['oak, tree'] } },
  analyzer: { wood: { type: 'custom', tokenizer: 'standard', filter: ['lowercase', 'alike'] } },
  normalizer: { flat: { filter: ['lowercase'] } },
};
const title = {
  type: 'text',
  analyzer: 'wood',
  copy_to: 'all',
  fields: { raw: { type: 'keyword', normalizer: 'flat' } },
};
const INDICES = [
  { settings: { analysis, 'index.max_ngram_diff': 2 }, mappings: { properties: { title } }, aliases: { trees: {} } },
  {
    mappings: {
      dynamic: true,
      dynamic_templates: [{ words: { match: 't*', match_mapping_type: 'string', mapping: { type: 'keyword' } } }],
      properties: { site: { properties: { planted: { type: 'date', format: 'yyyy' } } } },
    },
  },
  {
    settings: {
      index: { analysis: { analyzer: { old: { tokenizer: 'nGram', filter: 'standard, trim', alias: 'b' } } } },
    },
    mappings: { tree: { _all: { enabled: false }, properties: { title: { type: 'string', index: 'not_analyzed' } } } },
  },
];

const ignore = () => undefined;
const throughBothDoors = (action, modernize) => async (body) => {
  await answers(() => action(body));
  await action(modernize(body, ignore));
};
const analyze = throughBothDoors(runRequest, modernizeAnalyzeRequest);
const define = throughBothDoors((body) => indexOf(body, [{ title: text }]), modernizeIndexBody);

test('a mutated request is answered or refused', () =>
  expectNoCrash(mutatedJson(REQUESTS), analyze, fuzzRuns(1, 1000)));

test('a mutated index is accepted or refused', () => expectNoCrash(mutatedJson(INDICES), define, fuzzRuns(2, 1000)));

test('a template pattern that is an object is refused by name', async () => {
  const mappings = { dynamic_templates: [{ words: { match: { toString: 1 }, mapping: {} } }] };
  await expect(define({ mappings })).rejects.toThrow('a pattern in [dynamic_templates] must be a string');
});

test('the mapping of a template is checked before it is used', async () => {
  const templated = (mapping) => define({ mappings: { dynamic_templates: [{ words: { match: '*', mapping } }] } });
  await templated({ type: 'keyword', fields: { words: { type: 'text' } } });
  await expect(templated({ type: { toString: 1 } })).rejects.toThrow(/\[type\].*must be a string/);
});

test.each([
  ['char filter', CHAR_FILTERS, (part) => analyze({ text, char_filter: [part], tokenizer: 'keyword' })],
  ['tokenizer', TOKENIZERS, (part) => analyze({ text, tokenizer: part })],
  ['filter', FILTERS, (part) => analyze({ text, tokenizer: 'whitespace', filter: [part] })],
  ['analyzer', ANALYZERS, (part) => define({ settings: { analysis: { analyzer: { default: part } } } })],
])('every option of every %s takes or refuses odd values', async (_kind, table, use) => {
  for (const [place, { name, example, options }] of [...(await table.loadAll()).values()].entries()) {
    for (const option of Object.keys(options)) {
      const property = fc.asyncProperty(
        fc.noBias(fc.constantFrom(...ODD_VALUES)),
        fc.constant([name, option]),
        async (value) => {
          await answers(() => use({ ...example, type: name, [option]: value }));
        },
      );
      await fc.assert(property, fuzzRuns(place * 31 + option.length, 2));
    }
  }
});

test('mutated JSON text is read or refused', () => {
  const samples = [...REQUESTS, ...INDICES].map((body) => JSON.stringify(body));
  return expectNoCrash(mutatedText([...samples, '/* a */ {"b": "\\u00e9" // c\n}']), parseJson, fuzzRuns(3, 1000));
});

test('mutated YAML text gives plain data or is refused', () => {
  const samples = ['a: &x\n  - b: [1, "c", {d: ~}]\ne: *x\n', '---\nf: |\n  g\nh: !!str 1\n? i\n: &y {j: 2}\n<<: *y\n'];
  return expectNoCrash(mutatedText(samples), async (yaml) => JSON.stringify(await parseYaml(yaml)), fuzzRuns(4, 500));
});
