import { expectRefusals, expectTerms } from '../../support/examples.ts';

const chain = (options, text) => ({ tokenizer: 'whitespace', filter: [{ type: 'elision', ...options }], text });

expectTerms([
  [
    'knows French under its bare name',
    { ...chain({}, "L'arbre jusqu’ici presqu'île"), filter: ['elision'] },
    ['arbre', 'ici', "presqu'île"],
  ],
  ['matches given articles by case', chain({ articles: ['dell'] }, "dell'olmo Dell'olmo"), ['olmo', "Dell'olmo"]],
  ['can ignore case', chain({ articles: ['dell'], articles_case: true }, "Dell'olmo"), ['olmo']],
  ['cuts only once', chain({ articles: ['l'] }, "l'l'if l'"), ["l'if", '']],
  ['reads a file', chain({ articles_path: 'articles.txt' }, "un'ape"), ['ape'], { files: { 'articles.txt': 'un\n' } }],
]);

expectRefusals([['needs articles', chain({}, 'a'), '[articles] or [articles_path] is required']]);
