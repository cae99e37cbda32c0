import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'bulgarian', [
  ['removes articles and plurals', 'градът планините мостове краищата игрища', 'град планин мост кра игр'],
  [
    'undoes the changes that plurals make',
    'ученици съпрузи кожуси промени строеве',
    'ученик съпруг кожух промян строй',
  ],
  ['drops final and fleeting vowels', 'полицая червен театър', 'полиц червн театр'],
  ['leaves short words', 'око дни', 'око дни'],
]);

expectTerms([
  [
    'the bulgarian analyzer drops stop words and stems',
    { analyzer: 'bulgarian', text: 'Учениците са в старите градове' },
    ['ученик', 'стар', 'град'],
  ],
]);
