import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'armenian', [
  ['removes endings in R2', 'քաղաքներում գրքերով տանը', 'քաղ գրքերով տանը'],
  [
    'removes the suffixes of verbs, adjectives and nouns',
    'կարդացինք գեղեցիկ պատմական ընկերություն',
    'կարդ գեղեց պատմ ընկերությ',
  ],
]);

expectTerms([
  [
    'the armenian analyzer drops stop words and stems',
    { analyzer: 'armenian', text: 'Երեխաները և ծնողները քաղաքներում են' },
    ['երեխ', 'ծնողները', 'քաղ'],
  ],
]);
