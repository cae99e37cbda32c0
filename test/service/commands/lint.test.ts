import { expect, test } from 'vitest';
import { folderWith, runIn } from '../../support/command-folder.ts';

const index = (filter) => ({
  settings: {
    analysis: {
      filter: { same: { type: 'synonym_graph', ...filter } },
      analyzer: { mine: { tokenizer: 'standard', filter: ['stop', 'same'] } },
    },
  },
});

test('sound settings pass', async () => {
  const folder = folderWith({ 'index.json': index({ synonyms_path: 'same.txt' }), 'config/same.txt': 'sofa, couch' });
  expect(await runIn(folder, 'lint -s index.json -c config')).toEqual({ status: 0, out: 'No problems.\n', errors: '' });
});

test('a dropped synonym fails at its file and line, unless only errors are to fail', async () => {
  const folder = folderWith({
    'index.json': index({ synonyms_path: 'same.txt', lenient: true }),
    'config/same.txt': Buffer.from('\ufeff# seats\r\nsofa, couch\r\nit, computing\r\n', 'utf16le'),
  });
  const { status, out } = await runIn(folder, 'lint -s index.json -c config');
  expect(out).toMatch(/^config\/same.txt:3: warning: filter \[same\]: .*move that filter.*\n\n1 warning\.\n$/);
  expect(status).toBe(1);

  const lax = await runIn(folder, 'lint index.json -c config --fail-on error --json');
  expect(JSON.parse(lax.out).problems).toMatchObject([{ file: 'config/same.txt', line: 3, code: 'dropped_synonym' }]);
  expect(lax.status).toBe(0);
});

test.each([
  [
    'JSON',
    `// shop
     {"settings": {"analysis": {
       "analyzer": {"mine": {"tokenizer": "standrd", "char_filter": ["letters"]}},
       "char_filter": {"letters": {"type": "mapping", "mappings": [
         "a => b",
         "a => c"]}}}}}`,
  ],
  [
    "Kibana's",
    `PUT /shop
     {"settings": {"analysis": { # for the shop's names
       "analyzer": {"mine": {"tokenizer": "standrd", "char_filter": ["letters"]}},
       "char_filter": {"letters": {"type": "mapping", "mappings": [
         """a => "b" """,
         "a => c"]}}}}}`,
  ],
  [
    'fenced JSON',
    `\`\`\`json
     {"settings": {"analysis": { /* shop */
       "analyzer": {"mine": {"tokenizer": "standrd", "char_filter": ["letters"]}},
       "char_filter": {"letters": {"type": "mapping", "mappings": [
         "a => b",
         "a => c"]}}}}}
     \`\`\``,
  ],
  [
    'YAML',
    `settings:
       analysis:
         analyzer.mine: {tokenizer: standrd, char_filter: [letters]}
         char_filter.letters: {type: mapping, mappings: [
           a => b,
           a => c]}`,
  ],
])('problems in %s settings are placed at their rule or component', async (_, text) => {
  const { status, out } = await runIn(folderWith({ index: text }), 'lint -s index --json');
  expect(JSON.parse(out).problems).toMatchObject([
    { file: 'index', line: 6, code: 'duplicate_rule' },
    { file: 'index', line: 3, code: 'unknown_component' },
  ]);
  expect(status).toBe(1);
});

test('a misspelled section does not pass as empty settings', async () => {
  const { status, errors } = await runIn(folderWith({ 'index.json': { setings: {} } }), 'lint -s index.json');
  expect([status, errors]).toEqual([2, expect.stringContaining('did you mean [settings]?')]);
});

test('settings that cannot be read are no finding', async () => {
  const { status, errors } = await runIn(folderWith({}), 'lint -s gone.json');
  expect([status, errors]).toEqual([2, expect.stringContaining('cannot read file [gone.json]')]);
});
