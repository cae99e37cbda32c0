import { execFileSync } from 'node:child_process';
import { afterEach, expect, test } from 'vitest';
import { setKey } from '../../playground/api.ts';
import { asCurl, asIndexSettings } from '../../playground/copy-as.ts';
import { type Chain, INITIAL_STATE } from '../../playground/state.ts';

const ORIGIN = 'http://localhost:9200';
const stateOf = (analyzer: string | Chain, text = '', settings = '') => ({
  ...INITIAL_STATE,
  analyze: { text, analyzer },
  index: { settings, files: [] },
});

/** The arguments that a real shell hands to curl. */
const argumentsOf = (command: string) =>
  execFileSync('sh', ['-c', `curl() { printf '%s\\0' "$@"; }\n${command}`], { encoding: 'utf8' })
    .split('\0')
    .slice(0, -1);

afterEach(() => setKey(''));

test.each(["it's", "'; echo no; '", '$(echo no) `echo no` $HOME !!', 'a\\\n"b"\0', '辞書 \ud800 \u202e\u009b'])(
  'the text %j passes through a shell unchanged',
  (text) => {
    const command = asCurl(stateOf('simple', text), ORIGIN);
    const words = argumentsOf(command);
    expect(words.slice(0, -1)).toEqual([`${ORIGIN}/_analyze?pretty`, '-H', 'Content-Type: application/json', '-d']);
    expect(JSON.parse(words[4])).toEqual({ analyzer: 'simple', text });
    expect(command).not.toMatch(/[\u202e\u009b]/);
  },
);

test('a command names the key without holding it', () => {
  setKey('sesame');
  expect(asCurl(INITIAL_STATE, ORIGIN)).toContain('ApiKey $API_KEY');
  expect(asCurl(INITIAL_STATE, ORIGIN)).not.toContain('sesame');
});

test('unreadable settings are not left out in silence', () => {
  expect(() => asCurl(stateOf('simple', '', '{'), ORIGIN)).toThrow('Mend the index settings');
});

test('a chain joins the settings under free names, without the stages that are off', () => {
  const chain = {
    char_filter: [{ definition: 'html_strip', off: true }],
    tokenizer: { definition: 'letter' },
    filter: [{ definition: 'my_length' }, { definition: { type: 'length', max: 9 } }],
  };
  const given = '{"index.analysis.filter.my_length": {"type": "length", "min": "2"}}';
  expect(JSON.parse(asIndexSettings(stateOf(chain, '', given))).settings.analysis).toEqual({
    filter: { my_length: { type: 'length', min: '2' }, my_length_2: { type: 'length', max: 9 } },
    analyzer: { my_analyzer: { type: 'custom', tokenizer: 'letter', filter: ['my_length', 'my_length_2'] } },
  });
});

test('a built-in analyzer becomes one of its type', () => {
  expect(JSON.parse(asIndexSettings(stateOf('german')))).toEqual({
    settings: { analysis: { analyzer: { my_analyzer: { type: 'german' } } } },
  });
});

test('a side of a diff is sent as a name or a chain, and refused if it is neither', () => {
  const command = (right: string) =>
    asCurl({ ...INITIAL_STATE, view: 'diff', diff: { left: 'simple', right, texts: 'a\n\nb' } }, ORIGIN);
  expect(JSON.parse(argumentsOf(command('{"tokenizer": "letter"}'))[4])).toEqual({
    left: 'simple',
    right: { tokenizer: 'letter' },
    texts: ['a', 'b'],
  });
  expect(() => command('{"tokenizer"')).toThrow('not valid JSON');
});

test("Lint's example is in its own command and in no other", () => {
  expect(asCurl({ ...INITIAL_STATE, view: 'lint' }, ORIGIN)).toContain('"settings"');
  expect(asCurl(INITIAL_STATE, ORIGIN)).not.toContain('"settings"');
});
