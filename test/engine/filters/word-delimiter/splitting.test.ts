import { describe } from 'vitest';
import { expectRefusals, expectTerms } from '../../../support/examples.ts';

describe.each(['word_delimiter', 'word_delimiter_graph'])('%s', (type) => {
  const chain = (options, text = 'a') => ({ tokenizer: 'whitespace', filter: [{ type, ...options }], text });
  const noParts = { generate_word_parts: false, generate_number_parts: false };

  expectTerms([
    ['splits at delimiters, capitals and digits', chain({}, 'oak-elmTree42b'), ['oak', 'elm', 'Tree', '42', 'b']],
    ['keeps capitals with what follows', chain({}, 'PDFReader'), ['PDFReader']],
    ['may ignore case', chain({ split_on_case_change: false }, 'elmTree4'), ['elmTree', '4']],
    ['may ignore digits', chain({ split_on_numerics: false }, 'r2D2unitX'), ['r2D2unit', 'X']],
    ['drops possessives after letters', chain({}, "Ada's-cat'S 80's it'so"), ['Ada', 'cat', '80', 's', 'it', 'so']],
    ['may keep possessives', chain({ stem_english_possessive: false }, "Ada's"), ['Ada', 's']],
    ['never cuts at an astral character', chain({}, 'a🌲1'), ['a🌲1']],
    ['drops empty terms', { ...chain({}, ['', 'oak']), tokenizer: 'keyword' }, ['oak']],
    ['keeps a lone subword whatever the options', chain(noParts, "(oak) Ada's oak-elm"), ['oak', 'Ada']],
    [
      'joins runs of one type',
      chain({ ...noParts, catenate_words: true, catenate_numbers: true }, 'a-b-1-2-c'),
      ['ab', '12', 'c'],
    ],
    ['gives a catenation once', chain({ ...noParts, catenate_words: true, catenate_all: true }, 'a-b'), ['ab']],
    ['protects words', chain({ protected_words: ['x-ray'] }, 'x-ray X-ray'), ['x-ray', 'X', 'ray']],
    ['protects in any case', chain({ protected_words: ['x-ray'], protected_words_case: true }, 'X-ray'), ['X-ray']],
    ['takes the last rule for a type', chain({ type_table: ['- => DIGIT', '\\u002D => ALPHA'] }, 'a-b'), ['a-b']],
    ['retypes beyond Latin-1', chain({ type_table: ['の => SUBWORD_DELIM'] }, '木の葉'), ['木', '葉']],
    ['reads ² as a delimiter and ª as lower case', chain({}, 'm² ªB'), ['m', 'ª', 'B']],
    ['reads them by category under any table', chain({ type_table: ['# => ALPHA'] }, 'm² ªB'), ['m', '²', 'ªB']],
    [
      'reads files',
      chain({ type_table_path: 'types.txt', protected_words_path: 'words.txt' }, 'c#-f# x-ray'),
      ['c#', 'f#', 'x-ray'],
      { files: { 'types.txt': '# notes\n# => ALPHA\n', 'words.txt': 'x-ray\n' } },
    ],
    [
      'joins a huge term',
      { ...chain({ ...noParts, catenate_all: true }, 'a-'.repeat(400_000)), tokenizer: 'keyword' },
      ['a'.repeat(400_000)],
      { oursOnly: true },
    ],
  ]);

  expectRefusals([
    ['refuses a rule without an arrow', chain({ type_table: ['- ALPHA'] }), 'character => TYPE'],
    ['refuses two characters', chain({ type_table: ['- => ALPHA', 'ab => ALPHA'] }), /line 2.*one character/],
    ['refuses an unknown type', chain({ type_table: ['- => constructor'] }), '[constructor] is no type'],
    ['refuses an unfinished escape', chain({ type_table: ['\\u12 => ALPHA'] }), 'unfinished escape'],
    ['refuses too many parts', { ...chain({}, 'a-'.repeat(400_000)), tokenizer: 'keyword' }, 'tokens in one stage'],
  ]);
});
