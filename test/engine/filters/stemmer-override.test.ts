import { expectRefusals, expectTerms } from '../../support/examples.ts';

const chain = (options, text, ...after) => ({
  tokenizer: 'whitespace',
  filter: [{ type: 'stemmer_override', ...options }, ...after],
  text,
});

expectTerms([
  [
    'maps several words to a stem, by case',
    chain({ rules: ['geese, goslings => goose'] }, 'geese goslings Geese'),
    ['goose', 'goose', 'Geese'],
  ],
  ['takes the first rule for a word', chain({ rules: ['axes => axe', 'axes => axis'] }, 'axes'), ['axe']],
  [
    'protects the stem',
    chain(
      { rules: ['geese => goose'] },
      'geese swans',
      { type: 'truncate', length: 2 },
      { type: 'stemmer_override', rules: ['goose => bird'] },
    ),
    ['goose', 'sw'],
  ],
  [
    'reads a file',
    chain({ rules_path: 'stems.txt' }, 'oxen'),
    ['ox'],
    { files: { 'stems.txt': '# cattle\noxen => ox\n' } },
  ],
]);

expectRefusals([
  ['needs rules', chain({}, 'a'), '[rules] or [rules_path] is required'],
  ['names the line of a rule without an arrow', chain({ rules: ['a => b', 'oxen'] }, 'a'), 'line 2, [oxen]'],
  ['refuses an empty word', chain({ rules: ['a, => b'] }, 'a'), 'a word is missing'],
  ['refuses two stems', chain({ rules: ['a => b, c'] }, 'a'), 'exactly one stem'],
]);
