import { expect, test } from 'vitest';
import { parseDocument } from '../../../engine/settings/document.ts';
import { asIndexBody } from '../../../engine/settings/index-forms.ts';

const read = async (text) => asIndexBody(await parseDocument(text));
const analysis = { filter: { marks: { type: 'stop', stopwords: ['#', '//', '/*', 'PUT /x', '', '"\\'] } } };
const settings = JSON.stringify({ analysis });
const body = `{"settings": ${settings}}`;

test.each([
  ['settings alone', settings],
  ['what stands under analysis', JSON.stringify(analysis)],
  ['a piece without its outer braces', `"analysis": ${JSON.stringify(analysis, null, 2)}`],
  ['the answer to GET', `{"shop": ${body}}`],
  ['an index named like a setting', `{"index": ${body}}`],
  ['comments of every kind', `// a "quote\n{ # it's """\n"settings": /* "\n */ ${settings}} // end`],
  ['Kibana requests above', `# start again\r\nDELETE shop\r\n\r\nput /shop?pretty\r\n${body}`],
  ['lines that end in a carriage return', `PUT shop\r// note\r${body}`],
  ['JSON in a code fence', `\`\`\`json\n${body}\n\`\`\`\n`],
  ['YAML in a code fence', `\`\`\`yaml\nsettings: ${settings}\n\`\`\`\n`],
  ['YAML with carriage returns', `settings:\r  analysis: ${JSON.stringify(analysis)}\r`],
  ['YAML under a comment', `# shop\nsettings: ${settings}`],
])('reads %s', async (_, text) => {
  expect(await read(text)).toEqual({ settings: { analysis } });
});

test('reads triple quotes alike with any line ends', async () => {
  expect(await parseDocument('{"a": """\\d "x"\r\n// y"""}')).toEqual({ a: '\\d "x"\n// y' });
});

test.each([
  ['PUT shop\n{"a": [1,\n]}', 'a comma stands before the closing ] at line 3, column 1'],
  ['{/* one */ “a”: 1}', 'straight double quotes, not [“] at line 1, column 12'],
  ["{'a': 1}", "straight double quotes, not [']"],
  ['{\u00a0"a": 1}', 'special space'],
  ['PUT shop\n{}\n\nGET shop/_analyze\n{}', 'another starts at line 4'],
  ['a:\n  b:\u00a01\n  c: 2', 'line 2 has a no-break'],
  ['{} /* open', 'end of comment'],
  ['{"a": """open}', 'not valid JSON'],
  [`{"ash": ${body}, "elm": ${body}}`, 'the settings of 2 indices; keep only one, such as [ash]'],
])('refuses %j', async (text, reason) => {
  await expect(read(text)).rejects.toThrow(reason);
});
