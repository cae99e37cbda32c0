import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const text = "The owl's 2 Café-visits";

expectTerms([
  ['standard', { analyzer: 'standard', text }, ['the', "owl's", '2', 'café', 'visits']],
  ['default', { analyzer: 'default', text }, ['the', "owl's", '2', 'café', 'visits']],
  ['simple', { analyzer: 'simple', text }, ['the', 'owl', 's', 'café', 'visits']],
  ['stop', { analyzer: 'stop', text }, ['owl', 's', 'café', 'visits']],
  ['whitespace', { analyzer: 'whitespace', text }, ['The', "owl's", '2', 'Café-visits']],
  ['keyword', { analyzer: 'keyword', text }, [text]],
  ['pattern', { analyzer: 'pattern', text }, ['the', 'owl', 's', '2', 'caf', 'visits']],
  ['fingerprint', { analyzer: 'fingerprint', text }, ["2 cafe owl's the visits"]],
  ['classic', { analyzer: 'classic', text: "The U.S.A. owl's" }, ['usa', 'owl']],
  ['snowball', { analyzer: 'snowball', text: 'The owl’s dying' }, ['owl', 'die']],
]);

expectTokens([
  [
    'english',
    { analyzer: 'english', text: "It's the OWL'S hunting" },
    ['owl 9-14 <ALPHANUM> @2', 'hunt 15-22 <ALPHANUM> @3'],
  ],
]);

const defining = (definition) => ({
  settings: { analysis: { analyzer: { mine: definition } } },
  files: { 'stop.txt': 'owls\n' },
});
const configured = (rows) =>
  expectTerms(
    rows.map(([behaviour, definition, terms]) => [
      behaviour,
      { analyzer: 'mine', text: 'The Owls hunted' },
      terms,
      defining(definition),
    ]),
  );

configured([
  ['standard cuts long words', { type: 'standard', max_token_length: 4 }, ['the', 'owls', 'hunt', 'ed']],
  ['a named list joins other stop words', { type: 'standard', stopwords: ['_english_', 'owls'] }, ['hunted']],
  ['stop words match by case', { type: 'stop', stopwords: ['OWLS'] }, ['the', 'owls', 'hunted']],
  ['stopwords_case ignores it', { type: 'stop', stopwords: ['OWLS'], stopwords_case: true }, ['the', 'hunted']],
  ['a file replaces the default list', { type: 'english', stopwords_path: 'stop.txt' }, ['the', 'hunt']],
  [
    'a list wins over a file',
    { type: 'english', stopwords: '_none_', stopwords_path: 'stop.txt' },
    ['the', 'owl', 'hunt'],
  ],
  ['stem_exclusion spares words', { type: 'english', stem_exclusion: ['owls'] }, ['owls', 'hunt']],
  [
    'pattern takes flags, and may keep case',
    { type: 'pattern', pattern: ' o| ', flags: 'CASE_INSENSITIVE', lowercase: false },
    ['The', 'wls', 'hunted'],
  ],
  ['fingerprint takes a separator', { type: 'fingerprint', separator: '+', stopwords: '_english_' }, ['hunted+owls']],
  ['fingerprint drops a long result', { type: 'fingerprint', max_output_size: 10 }, []],
  ['snowball has no stop words for Porter', { type: 'snowball', language: 'Porter' }, ['the', 'owl', 'hunt']],
]);

expectRefusals([
  [
    'snowball refuses an unknown language',
    { analyzer: 'mine' },
    'did you mean [English]?',
    defining({ type: 'snowball', language: 'Englsh' }),
  ],
]);
