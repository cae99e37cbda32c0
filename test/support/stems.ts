import { expectTerms } from './examples.ts';

/** Rows of [behaviour, words, their stems]. */
export function expectStems(type, language, rows) {
  const request = (words) => ({ tokenizer: 'keyword', filter: [{ type, language }], text: words.split(' ') });
  expectTerms(
    rows.map(([behaviour, words, stems]) => [`${type} ${language} ${behaviour}`, request(words), stems.split(' ')]),
  );
}
