import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const path = (options) => ({ tokenizer: { type: 'path_hierarchy', ...options } });
const cutShort = (options) => ({ ...path(options), filter: ['limit'], text: ['oak/ash/elm', 'b'] });

expectTerms([
  ['gives each ancestor', { ...path(), text: '/wood/oak' }, ['/wood', '/wood/oak']],
  ['keeps empty levels', { ...path(), text: '//a//' }, ['/', '//a', '//a/', '//a//']],
  ['keeps empty levels in reverse', { ...path({ reverse: true }), text: '/a//' }, ['/a//', 'a//', '/']],
  ['gives nothing for empty text', { ...path(), text: '' }, []],
  ['replaces the delimiter', { ...path({ delimiter: '>', replacement: '$' }), text: 'a>b/c' }, ['a', 'a$b/c']],
  ['may skip every level', { ...path({ skip: 2 }), text: '/a/b' }, []],
  ['may skip every level in reverse', { ...path({ skip: 3, reverse: true }), text: '/a/b' }, []],
]);

expectTokens([
  ['skips the first levels', { ...path({ skip: 1 }), text: 'a/b/c' }, ['/b 1-3 word @0', '/b/c 1-5 word @1']],
  [
    'skips the last levels in reverse',
    { ...path({ skip: 1, reverse: true, delimiter: '.' }), text: 'a.b.c' },
    ['a.b. 0-4 word @0', 'b. 2-4 word @1'],
  ],
  ['ends a value that is cut short after the delimiter', cutShort(), ['oak 0-3 word @0', 'b 5-6 word @101']],
  ['reads the whole value in reverse', cutShort({ reverse: true }), ['oak/ash/elm 0-11 word @0', 'b 12-13 word @101']],
]);

expectRefusals([
  ['refuses a long delimiter', path({ delimiter: '::' }), '[delimiter] must be one character'],
  ['refuses an empty replacement', path({ replacement: '' }), '[replacement] must be one character'],
  ['refuses a negative skip', path({ skip: -1 }), '[skip] must be at least 0'],
  ['stops at the text limit', { ...path(), text: '/'.repeat(100_000) }, 'added characters'],
]);
