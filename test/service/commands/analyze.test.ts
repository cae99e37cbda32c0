import { describe, expect, test } from 'vitest';
import { folderWith, runIn } from '../../support/command-folder.ts';
import { runRequest } from '../../support/engine.ts';

const run = (line, files = {}, input = '') => runIn(folderWith(files), line, { input });
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const termsIn = (json) => JSON.parse(json).tokens.map(({ token }) => token);

describe('output', () => {
  test('is aligned by cells, and shows controls as escapes', async () => {
    const { out } = await run('analyze -t whitespace', {}, '東京 🌳 e\u0301 \x1b[2J a\u202eb \x9b');
    expect(out.split('\n')).toEqual([
      'token        position  start  end  type',
      '東京                0      0    2  word',
      '🌳                  1      3    5  word',
      'e\u0301                   2      6    8  word',
      '"\\u001b[2J"         3      9   13  word',
      '"a\\u202eb"          4     14   17  word',
      '"\\u009b"            5     18   19  word',
      '',
    ]);
  });

  test.each([false, true])('is the response of _analyze with --json (explain: %s)', async (explain) => {
    const { out } = await run(`analyze -a english --json${explain ? ' -e' : ''} -- Foxes -running`);
    expect(JSON.parse(out)).toEqual(await runRequest({ analyzer: 'english', text: ['Foxes', '-running'], explain }));
  });

  test('has more tokens than a request may', async () => {
    const { out } = await run('analyze --json', {}, 'ash '.repeat(310_000));
    expect(termsIn(out)).toHaveLength(310_000);
  });

  test('has a response for each line with --lines', async () => {
    const { out } = await run('analyze --normalizer lowercase -l --json -f a.txt', { 'a.txt': 'Ash\r\n\r\nElm Oak' });
    expect(
      out
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toMatchObject([
      { file: 'a.txt', line: 1, tokens: [{ token: 'ash' }] },
      { file: 'a.txt', line: 3, tokens: [{ token: 'elm oak' }] },
    ]);
  });
});

describe('saved forms', () => {
  const analysis = {
    filter: { trees: { type: 'synonym', synonyms_path: 'trees.txt' } },
    analyzer: { default: { tokenizer: 'keyword', filter: ['trees'] } },
  };
  const body = JSON.stringify({ settings: { analysis } }, null, 2);
  const flat = `index.analysis.filter.trees.type: synonym
index.analysis.filter.trees.synonyms_path: trees.txt
index.analysis.analyzer.default.tokenizer: keyword
index.analysis.analyzer.default.filter: [trees]`;

  test.each([
    ['a Kibana request in UTF-16', utf16(`PUT /wood\n// trees\n${body}`.replaceAll('\n', '\r\n'))],
    ['flat keys in YAML, with a byte-order mark', `\uFEFF${flat}`],
    [
      'the answer to GET _settings',
      { wood: { settings: { index: { analysis, uuid: 'x', version: { created: '1' } } } } },
    ],
    ['an index template', { index_patterns: ['wood*'], template: { settings: { analysis } } }],
  ])('%s', async (_, index) => {
    const files = { index, 'config/trees.txt': utf16('# trees\r\nérable => maple\r\n') };
    const { out } = await run('analyze -s index -c config --json', files, utf16('érable\r\n'));
    expect(termsIn(out)).toEqual(['maple']);
  });

  test('text in a code page is read with --charset', async () => {
    const { out } = await run('analyze --charset windows-1252 --json', {}, Buffer.from('café', 'latin1'));
    expect(termsIn(out)).toEqual(['café']);
  });
});

describe('bad use or input exits with 2 and a message', () => {
  const files = {
    'latin.txt': Buffer.from('tea\ncafé', 'latin1'),
    'typo.json': { setings: {} },
    'comma.json': 'PUT /wood\n{"settings": {},\n}',
    'nul.txt': 'ash\0\nelms\n',
    'empty.json': '\n',
  };
  test.each([
    ['analyse x', 'unknown command [analyse]; did you mean [analyze]?'],
    ['analyze --tokeniser=standard x', 'unknown option [--tokeniser]; did you mean [--tokenizer]?'],
    ['analyze --analyzer --json x', '--analyzer needs a value'],
    ['analyze -a stop -a simple x', '--analyzer may be given only once'],
    ['analyze -a stop --filter lowercase x', 'give --analyzer or --filter, not both'],
    ['analyze -a \x1b[2J x', '[\\u001b[2J]'],
    ['analyze -s -', 'standard input can be read only once'],
    ['analyze -f none.txt', 'cannot read file [none.txt]: no such file or directory'],
    ['analyze -f latin.txt', /not valid utf-8 at line 2.*--charset/],
    ['analyze -f nul.txt', 'has a NUL at line 1'],
    ['analyze -s empty.json x', 'file [empty.json] is empty'],
    ['analyze -s comma.json x', /file \[comma.json\]: .* a comma stands before the closing \} at line 3/],
    ['analyze --filter {"type":"keep","keep_words_path":"a.txt"} -t letter x', /no file \[a.txt\].*--config-dir/],
    ['analyze --filter {"type":"hunspell","locale":"xx"} -t letter x', /no .aff file.*--config-dir/],
    ['lint -s typo.json', 'did you mean [settings]?'],
  ])('%j', async (line, message) => {
    const { status, out, errors } = await run(line, files);
    expect(errors).toMatch(message);
    expect(errors).toMatch(/^edge-analyze: .*\n(See .*--help\.\n)?$/);
    expect({ status, out }).toEqual({ status: 2, out: '' });
  });
});

test.each([
  ['--version', /^\d+\.\d+\.\d+\n$/],
  ['--help', /analyze .*\n {2}lint .*\n {2}diff .*\n {2}push .*\n {2}serve /],
  ['help analyze', /-a, --analyzer NAME/],
])('%s answers', async (line, answer) => {
  expect(await run(line)).toEqual({ status: 0, out: expect.stringMatching(answer), errors: '' });
});
