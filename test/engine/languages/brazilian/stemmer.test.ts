import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'brazilian', [
  [
    'removes capitals, accents and suffixes',
    'Navegações PESCÁVAMOS rapidamente bananeiras entregue',
    'naveg pesc rapid bananeir entreg',
  ],
  ['keeps -logias and -ira', 'paleontologias paleontologia mentira', 'paleontologias paleontolog mentira'],
  [
    'removes a final e only from a word that had one',
    'competência competente simultaneamente',
    'competente competent simultan',
  ],
  ['trims a mark from each end', '"Praias!" (Praias) -Praias.', 'praias! (praias) pra'],
  ['only folds a word that has other characters', 'Guarda-Chuvas Pães2', 'guarda-chuvas paes2'],
  [
    'leaves very short and very long words',
    'Pé -Pé! Pão ÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁ',
    'Pé -Pé! pao ÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁÁ',
  ],
]);

expectTerms([
  [
    'brazilian_stem stems',
    { tokenizer: 'whitespace', filter: ['brazilian_stem'], text: 'Meninas dançando' },
    ['menin', 'danc'],
  ],
  [
    'brazilian_stem makes keywords of its exclusions',
    {
      tokenizer: 'whitespace',
      filter: [{ type: 'brazilian_stem', stem_exclusion: ['praias'] }, 'porter_stem'],
      text: 'praias Praias',
    },
    ['praias', 'pra'],
  ],
  [
    'the brazilian analyzer drops stop words and stems',
    { analyzer: 'brazilian', text: 'As Meninas dançavam nas praias' },
    ['menin', 'danc', 'pra'],
  ],
]);
