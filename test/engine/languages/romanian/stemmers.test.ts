import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'romanian', [
  ['removes articles and plurals', 'copacului fetelor stabile', 'copac fet stabil'],
  ['reduces combined suffixes', 'responsabilitate comunicativă instituțiune', 'respons comunic institut'],
  ['removes verb endings', 'lucrează citeserăm ploua', 'lucr cit plou'],
  ['reads cedillas as commas', 'vorbeşte vorbește', 'vorb vorb'],
]);

expectTerms([
  [
    'the romanian analyzer drops stop words and stems the rest',
    { analyzer: 'romanian', text: 'Copacii şi Fetele vorbeşte' },
    ['copac', 'fet', 'vorb'],
  ],
  [
    'romanian_normalization changes cedillas in both cases',
    { tokenizer: 'keyword', filter: ['romanian_normalization'], text: 'ŞşŢţç' },
    ['ȘșȚțç'],
    { oursOnly: true },
  ],
]);
