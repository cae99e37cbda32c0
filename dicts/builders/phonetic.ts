// Compiles the Beider-Morse and Daitch-Mokotoff rule files of Commons Codec, with the meaning that it gives them.
import { decodeUtf8 } from '../../engine/encoding.ts';
import {
  ANY_LANGUAGE,
  type Reading,
  type StoredBook,
  type StoredRules,
  UNKNOWN_LANGUAGE,
} from '../../engine/phonetic/beider-morse/rule-book.ts';
import type { StoredChart } from '../../engine/phonetic/daitch-mokotoff.ts';
import { encodeJson, publishPack } from '../pack.ts';
import { jarFiles } from '../sources.ts';

const FOLDER = 'org/apache/commons/codec/language';
const FILE_PREFIXES = { generic: 'gen', ashkenazi: 'ash', sephardic: 'sep' };
/** Java's `$` also matches before a last line break. */
const JAVA_END = '(?:\\r\\n|[\\n\\r\\u0085\\u2028\\u2029])?$';
const SURROGATE_PAIR = '[\\ud800-\\udbff][\\udc00-\\udfff]';

/** The fields of each line of a file, without comments and quotes. */
type ReadRows = (file: string) => string[][];

function parseRows(text: string): string[][] {
  return text
    .replace(/^\/\*.*$[\s\S]*?\*\/$/gm, '')
    .split('\n')
    .map((line) => line.replace(/\/\/.*/, '').trim())
    .filter((line) => line !== '')
    .map((line) => line.split(/\s+/).map((field) => field.replace(/^"|"$/g, '')));
}

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** A quirk: a context without a class is plain text but for its outer anchor, even if it looks like `(a|b)` or `.`. */
function contextPattern(context: string, anchor: '^' | '$'): string {
  // A quirk: a class alone tests one UTF-16 unit, but one that letters follow takes a whole code point.
  if (context.includes('[')) return context.replace(/^\[\^[^\]]*\](?=\w)/, `(?:${SURROGATE_PAIR}|$&)`);
  if (anchor === '^') return context.startsWith('^') ? `^${literal(context.slice(1))}` : literal(context);
  return context.endsWith('$') ? `${literal(context.slice(0, -1))}$` : literal(context);
}

/** The set for `a+b`. A name that is new joins `languages`. */
function languageSet(names: string, languages: string[]): number {
  return names.split('+').reduce((set, name) => {
    if (!languages.includes(name)) languages.push(name);
    const bit = 2 ** languages.indexOf(name);
    if (bit >= UNKNOWN_LANGUAGE) throw new Error(`no bit is left for the language ${name}`);
    return set | bit;
  }, 0);
}

/** `text`, `text[a+b]`, or several of them as `(one|other)`. */
function parseReadings(field: string, languages: string[]): Reading[] {
  const choices = field.replace(/^\((.*)\)$/, '$1').split('|');
  // A quirk: a silent first choice is counted again at the end.
  if (choices[0] === '' && choices.at(-1) !== '') choices.push('');
  return choices.map((choice) => {
    const [, text, names] = /^(.*?)\[(.*)\]$/.exec(choice) ?? [];
    return names === undefined ? [choice, ANY_LANGUAGE] : [text, languageSet(names, languages)];
  });
}

function readRules(file: string, readRows: ReadRows, languages: string[]): StoredRules {
  let rules: StoredRules = [];
  for (const row of readRows(`bm/${file}`)) {
    if (row[0] === '#include') {
      // A quirk: an included file displaces the earlier rules for each initial that it has rules for.
      const included = readRules(row[1], readRows, languages);
      rules = [...rules.filter((rule) => !included.some(({ initials }) => initials === rule.initials)), ...included];
      continue;
    }
    const [letters, before, after, readings] = row;
    const rule = {
      initials: letters[0],
      before: contextPattern(before, '^'),
      letters: literal(letters),
      after: contextPattern(after, '$'),
      sound: parseReadings(readings, languages),
    };
    rules = [...rules, rule];
  }
  return rules;
}

function ruleBook(prefix: string, ruleType: string, readRows: ReadRows): StoredBook {
  const withRules = readRows(`bm/${prefix}_languages`).flat();
  const languages = [...withRules];
  const rules = (name: string): StoredRules => readRules(`${prefix}_${name}`, readRows, languages);
  return {
    languages,
    clues: readRows(`bm/${prefix}_lang`).map(([pattern, names, accepts]) => {
      const set = languageSet(names, languages);
      return [pattern.replace(/\$$/, () => JAVA_END), accepts === 'true' ? set : ~set];
    }),
    sharedRefinements: rules(`${ruleType}_common`),
    byLanguage: withRules.map((name) => ({
      spelling: rules(`rules_${name}`),
      refinements: rules(`${ruleType}_${name}`),
    })),
  };
}

/** A row is a folding, `é=e`, or letters and their three readings. The longest letters win. */
function chart(rows: string[][]): StoredChart {
  return {
    foldings: rows.filter((row) => row.length === 1).map(([[letter, , plain]]) => [letter, plain]),
    rules: rows
      .filter((row) => row.length > 1)
      .sort(([a], [b]) => b.length - a.length)
      .map(([letters, ...fields]) => {
        const [atStart, beforeVowel, elsewhere] = fields.map((field) => field.split('|'));
        return { initials: letters[0], before: '', letters, after: '', sound: { atStart, beforeVowel, elsewhere } };
      }),
  };
}

export async function build(): Promise<void> {
  const files = jarFiles('commons-codec', (path) => path.endsWith('.txt'));
  const readRows: ReadRows = (file) => {
    const bytes = files.get(`${FOLDER}/${file}.txt`);
    if (!bytes) throw new Error(`commons-codec has no rule file ${file}`);
    return parseRows(decodeUtf8(bytes));
  };
  const contents = new Map<string, StoredChart | StoredBook>([['daitch-mokotoff', chart(readRows('dmrules'))]]);
  for (const [nameType, prefix] of Object.entries(FILE_PREFIXES)) {
    for (const ruleType of ['approx', 'exact'])
      contents.set(`${nameType}-${ruleType}`, ruleBook(prefix, ruleType, readRows));
  }
  await publishPack(
    'phonetic',
    { chunks: [...contents].map(([name, content]) => [name, encodeJson(content)]) },
    { builder: 'phonetic', module: 'engine/phonetic/pack.generated.ts' },
  );
}
