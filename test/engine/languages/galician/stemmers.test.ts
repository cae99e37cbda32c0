import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'galician', [
  ['unifies spellings', 'viagem viaxe amável amable', 'viax viax am am'],
  ['removes piled augmentatives', 'pequeniñas grandísimo casetiña', 'pequen grand cas'],
  ['removes noun and verb suffixes', 'mariñeiros cantabamos rapidamente', 'mariñ cant rap'],
  ['spares exceptions', 'camiño luns bosque', 'camiñ lun bosqu'],
]);

expectStems('stemmer', 'minimal_galician', [
  ['only makes plurals singular', 'cans papeis luces animais mariñeiras', 'can papel luz animal mariñeira'],
  ['spares exceptions', 'luns martes país', 'lun martes país'],
]);

expectTerms([
  [
    'the galician analyzer drops stop words and stems',
    { analyzer: 'galician', text: 'Os Mariñeiros cantaban nas tabernas do porto' },
    ['mariñ', 'cant', 'tabern', 'port'],
  ],
]);
