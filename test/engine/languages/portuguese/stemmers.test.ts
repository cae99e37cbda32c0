import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('snowball', 'Portuguese', [
  [
    'removes suffixes in layers',
    'comparativamente responsabilidades informativos bananeiras arqueologias',
    'compar respons inform bananeir arqueolog',
  ],
  ['takes a nasal vowel for two letters', 'navegações revolução irmãs cantarão', 'naveg revolu irmãs cant'],
  ['removes verb endings', 'pescávamos venderíeis anunciar partiu', 'pesc vend anunc part'],
  ['tidies what is left', 'entregue superfície almoço café', 'entreg superfíc almoc caf'],
]);

expectStems('stemmer', 'light_portuguese', [
  [
    'makes plurals singular',
    'flores jardins pastéis quintais faróis barris limões pães',
    'flor jardim pastel quintal farol barril lima pao',
  ],
  ['makes feminines masculine', 'chorona pintora japonesa cozinheira', 'chora pintor japones cozinheir'],
  ['removes -mente', 'lentamente mente', 'lent ment'],
  ['leaves short words their accents', 'pés avó avós', 'pés avó avo'],
]);

expectStems('stemmer', 'minimal_portuguese', [
  ['only makes plurals singular', 'jardins limões faróis barris pintoras', 'jardim limão farol barril pintora'],
  ['spares whole words that are exceptions', 'lápis cais locais mães alemães', 'lápis cais local mãe alemão'],
]);

expectStems('stemmer', 'portuguese_rslp', [
  ['goes through its steps', 'gatinhas rapidamente pescadores cantaríamos casarão', 'gat rap pesc cant cas'],
  ['spares the endings that are exceptions', 'elefante superelefante viajante', 'elefant superelefant viaj'],
  ['goes on after a rule that keeps the length', 'contabilidade contabil contábil', 'contabil contavel contavel'],
]);

expectTerms([
  [
    'the portuguese analyzer drops stop words and stems lightly',
    { analyzer: 'portuguese', text: 'As Pintoras venderam os limões do quintal' },
    ['pintor', 'venderam', 'lima', 'quintal'],
  ],
]);
