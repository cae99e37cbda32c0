import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'hungarian', [
  ['removes cases, owners and plurals', 'kertekben almáinkat házaitok fiúké', 'kert alma ház fiú'],
  ['undoubles an assimilated consonant', 'kézzel kulccsal vassá', 'kéz kulcs vas'],
  ['starts R1 after a whole digraph', 'ágyak ecset edzsek acsa', 'ágy ecs edzs acs'],
]);

expectStems('stemmer', 'light_hungarian', [
  ['folds accents and removes suffixes', 'kertekből házaink tükörként autójuk', 'ker haz tukor aut'],
  ['undoubles an assimilated consonant', 'kézzel vassá', 'kez vas'],
  ['leaves three letters', 'ára fák utat', 'ara fak utat'],
]);

expectTerms([
  [
    'the hungarian analyzer drops stop words and stems',
    { analyzer: 'hungarian', text: 'A gyerekek a kertekben játszanak' },
    ['gyerek', 'kert', 'játsz'],
  ],
]);
