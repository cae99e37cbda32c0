import { expect, test } from 'vitest';
import { readIndex } from '../../playground/index-body.ts';

const read = (settings: string) => readIndex({ settings, files: [] });
const settings = { analysis: { analyzer: { plain: { tokenizer: 'letter' } } } };
const json = JSON.stringify(settings);

test.each([
  ['a body', `{"settings": ${json}}`],
  ['settings alone', json],
  ['the answer to GET', `{"shop": {"aliases": {}, "settings": ${json}}}`],
  ['a Kibana request', `# the shop\r\nPUT /shop\r\n{ // one\r\n"settings": /* two */ ${json}}`],
])('reads %s', (_, text) => {
  expect(read(text)).toEqual({ body: { settings }, analyzers: ['plain'], fields: [] });
});

test('leaves what looks like a comment inside a string', () => {
  expect(read('{"settings": {"a": "http://x", "b": """\\d "y"\n# z"""}}').body).toEqual({
    settings: { a: 'http://x', b: '\\d "y"\n# z' },
  });
});

test.each([
  ['PUT /shop\n{"settings": {"a": """\n"""\n"b": 1}}', 'comma expected at line 4'],
  ['[]', 'expected a JSON object'],
  ['{"setings": {}}', 'did you mean [settings]'],
])('refuses %j', (text, reason) => {
  expect(read(text).error).toContain(reason);
});

test('lists fields by their paths, and sends the files that have one', () => {
  const mappings = {
    properties: { maker: { properties: { name: { type: 'text', fields: { raw: { type: 'keyword' } } } } } },
  };
  const files = [
    { path: 'a.txt', text: 'um' },
    { path: '', text: 'er' },
  ];
  expect(readIndex({ settings: JSON.stringify({ mappings }), files })).toEqual({
    body: { mappings, files: { 'a.txt': 'um' } },
    analyzers: [],
    fields: ['maker.name', 'maker.name.raw'],
  });
});
