import { expectAttributes } from '../../support/examples.ts';

expectAttributes([
  [
    'stores the type as UTF-8',
    { tokenizer: 'whitespace', filter: ['type_as_payload'], text: 'oak', attributes: ['payload'] },
    [{ token: 'oak', payload: '[77 6f 72 64]' }],
  ],
]);
