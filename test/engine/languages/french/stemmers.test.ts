import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'french', [
  [
    'removes derivational suffixes in layers',
    'simplifications électricité sensibilité comparativement entièrement',
    'simplif électr sensibil compar entier',
  ],
  ['mends plurals and feminines', 'journaux bateaux paresseuses boulangère', 'journal bateau paress boulanger'],
  ['takes adverbs back to their verbs', 'étonnamment prudemment poliment ment', 'éton prudent pol ment'],
  ['removes verb endings', 'grandissaient nageait chanterions nettoyer lançait', 'grand nag chant nettoi lanc'],
  ['marks glides and diaereses', 'essuyer yeux inouïs aiguë yuans', 'essui yeux inouï aigu yuan'],
  ['starts RV late after par, col and tap', 'paris colis tapis', 'paris colis tapis'],
  ['undoubles and unaccents', 'anciennes groseille modèle', 'ancien groseil model'],
  ['takes capitals for its own marks', 'Hibou HAUT', 'ïbou AuT'],
]);

expectStems('stemmer', 'light_french', [
  ['removes plurals', 'journaux bateaux genoux prix', 'journal bateau genou pri'],
  [
    'takes nouns to their verbs',
    'ralentissement amplificateur éducatrices actrice chanteuse',
    'ralenti amplifi eduqu acteu chant',
  ],
  ['removes suffixes before -ique', 'mathématique jardinage individualisation', 'mathemat jardin individuel'],
  ['collapses letters but not digits', 'pommettes 1000000 année été', 'pomet 1000000 ane été'],
]);

expectStems('stemmer', 'minimal_french', [
  ['removes final letters in turn', 'journaux chanter fermées pommes', 'journal chant ferm pom'],
  ['leaves short words and double digits', 'chats 120000', 'chats 120000'],
]);

expectTerms([
  [
    'the french analyzer drops stop words and stems the rest',
    { analyzer: 'french', text: "L'hirondelle et les chevaux jusqu’aux Montagnes" },
    ['hirondel', 'cheval', 'montagn'],
  ],
  [
    'french_stem makes keywords of its exclusions',
    {
      tokenizer: 'whitespace',
      filter: [{ type: 'french_stem', stem_exclusion: ['maisons'] }, 'french_stem'],
      text: 'maisons journaux',
    },
    ['maisons', 'journal'],
  ],
]);
