import { expectTerms } from '../../../support/examples.ts';

expectTerms([
  [
    'scandinavian_normalization unifies the spellings of a vowel',
    {
      tokenizer: 'whitespace',
      filter: ['scandinavian_normalization'],
      text: 'blåbær blaabaer blaobär smör smoer smoor',
    },
    ['blåbær', 'blåbær', 'blåbær', 'smør', 'smør', 'smør'],
  ],
  [
    'scandinavian_normalization keeps the case of the first letter',
    { tokenizer: 'whitespace', filter: ['scandinavian_normalization'], text: 'AArhus Öl aE OErn' },
    ['Århus', 'Øl', 'æ', 'Ørn'],
  ],
  [
    'scandinavian_normalization reads each letter once',
    { tokenizer: 'whitespace', filter: ['scandinavian_normalization'], text: 'aaa aoe äe' },
    ['åa', 'åe', 'æe'],
  ],
  [
    'scandinavian_folding unifies the spellings of a vowel',
    { tokenizer: 'whitespace', filter: ['scandinavian_folding'], text: 'blåbær blaabaer blaobär smör smoer smoor' },
    ['blabar', 'blabar', 'blabar', 'smor', 'smor', 'smor'],
  ],
  [
    'scandinavian_folding keeps the case of the first letter',
    { tokenizer: 'whitespace', filter: ['scandinavian_folding'], text: 'AArhus Öl aE OErn' },
    ['Arhus', 'Ol', 'a', 'Orn'],
  ],
  [
    'scandinavian_folding reads each letter once',
    { tokenizer: 'whitespace', filter: ['scandinavian_folding'], text: 'aaa aoe äe' },
    ['aa', 'ae', 'ae'],
  ],
]);
