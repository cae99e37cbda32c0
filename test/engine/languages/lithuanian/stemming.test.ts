import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'lithuanian', [
  ['removes an ending, then suffixes', 'miškuose namelis dainuodavome gražesnis', 'mišk namel dainuo graž'],
  ['resolves forms that look like verbs', 'savaite vartojime judesiu', 'savait vartojim judes'],
  ['undoes palatalization', 'medžiai svečiai', 'med svet'],
  ['skips the opening a of a long word', 'apeiname atimame atimam', 'apein atim atim'],
]);

expectTerms([
  [
    'the lithuanian analyzer drops stop words and stems',
    { analyzer: 'lithuanian', text: 'Vaikai ir tėvai vaikščiojo miškuose' },
    ['vaik', 'tėv', 'vaikšt', 'mišk'],
  ],
]);
