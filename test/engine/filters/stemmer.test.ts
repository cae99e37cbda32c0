import { expectAttributes, expectRefusals, expectTerms } from '../../support/examples.ts';

const chain = (filter, text = 'generously') => ({ tokenizer: 'keyword', filter: [filter].flat(), text });
const stemmer = (language) => ({ type: 'stemmer', language });

expectTerms([
  ['porter_stem is Porter', chain('porter_stem'), ['gener']],
  ['stemmer is Porter by default', chain({ type: 'stemmer' }), ['gener']],
  ['snowball is Porter2 by default', chain('snowball'), ['generous']],
  ['stemmer takes [name]', chain({ type: 'stemmer', name: 'porter2' }), ['generous']],
  ['[language] wins over [name]', chain({ type: 'snowball', name: 'English', language: 'Porter' }), ['gener']],
  ['stemmer takes any case', chain(stemmer('PORTER2')), ['generous']],
  ['stemmer takes camel case', chain(stemmer('minimalEnglish'), 'lilies'), ['lily']],
  ['snowball takes a small first letter', chain({ type: 'snowball', language: 'english' }), ['generous']],
  ['stemmer spares keywords', chain(['keyword_repeat', 'stemmer'], 'oaks'), ['oaks', 'oak']],
  ['snowball spares keywords', chain(['keyword_repeat', 'snowball'], 'oaks'), ['oaks', 'oak']],
  ['porter_stem spares keywords', chain(['keyword_repeat', 'porter_stem'], 'oaks'), ['oaks', 'oak']],
  ['keywords lose their possessive', chain(['keyword_repeat', stemmer('possessive_english')], "oak's"), ['oak', 'oak']],
]);

const explained = (language) => ({ ...chain(stemmer(language), 'oak'), attributes: ['keyword'] });

expectAttributes([
  ['a stemmer shows the keyword attribute', explained('english'), [{ token: 'oak', keyword: false }]],
  ['the possessive step does not', explained('possessive_english'), [{ token: 'oak' }]],
]);

expectRefusals([
  ['stemmer suggests a language', chain(stemmer('minimal_englsh')), 'did you mean [minimal_english]?'],
  ['snowball suggests a spelling', chain({ type: 'snowball', language: 'ENGLISH' }), 'did you mean [English]?'],
  ['a name of Object is no language', chain(stemmer('constructor')), 'no stemmer for the [language] [constructor]'],
]);
