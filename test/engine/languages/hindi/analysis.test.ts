import { expectTerms, expectTokens } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'hindi', [
  ['removes the longest ending', 'लडकियों किताबें चलाएंगे खेलता', 'लडक किताब चल खेल'],
  ['leaves two letters', 'खाता का', 'खा का'],
]);

expectStems('snowball', 'Hindi', [
  ['removes the longest ending', 'लडकियों किताबें चलाएंगे खाओगे', 'लडक किताब चल ख'],
  ['wants a consonant after the first letter before some endings', 'खेलता पता सोता', 'खेल पत सोत'],
]);

expectTerms([
  [
    'hindi_normalization unifies nasals, nuktas and vowels',
    { tokenizer: 'whitespace', filter: ['hindi_normalization'], text: 'हिन्दी चाँद \u095b\u0930\u093e ज़रा ऊँचाई डॉक्टर' },
    ['हिंदि', 'चांद', 'जरा', 'जरा', 'उंचाइ', 'डोकटर'],
  ],
  [
    'hindi_normalization spares keywords',
    { tokenizer: 'whitespace', filter: ['keyword_repeat', 'hindi_normalization'], text: 'हिन्दी' },
    ['हिन्दी', 'हिंदि'],
  ],
]);

expectTokens([
  [
    'the hindi analyzer drops stop words and stems the rest',
    { analyzer: 'hindi', text: 'बच्चों ने १२ किताबें पढीं' },
    ['बचच 0-6 <ALPHANUM> @0', '12 10-12 <NUM> @2', 'किताब 13-20 <ALPHANUM> @3', 'पढिं 21-25 <ALPHANUM> @4'],
  ],
]);
