import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'kstem', [
  ['leaves the words of its dictionary', 'happiness news abandoned paris', 'happiness news abandoned paris'],
  ['knows the roots of some words', 'italian fled dying italians', 'italy flee die italy'],
  [
    'removes inflections',
    'lilies boxes tables hurried clipped skated grabbing',
    'lily box table hurried clip skate grab',
  ],
  ['passes over false bases', 'suited bathing planed', 'suit bathing plan'],
  [
    'guesses at unknown words',
    'blorfed unblorfed blorfing bloking blorfies blorfiness blorfization blorfability',
    'blorfe unblorfed blorf bloke blorfy blorfy blorfize blorfable',
  ],
  [
    'removes derivations until it knows the word',
    'clarifier oddishly gardenable oxidative teapotism',
    'clarify oddish garden oxide teapot',
  ],
  ['leaves all but small letters', 'Tables cafés mp3s', 'Tables cafés mp3s'],
  [
    'leaves very short and very long words',
    'as bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbas bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbas',
    'as bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbba bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbas',
  ],
]);

expectStems('stemmer', 'light_english', [['is the same stemmer', 'lilies italian', 'lily italy']]);

expectTerms([
  [
    'kstem spares keywords',
    {
      tokenizer: 'whitespace',
      filter: [{ type: 'keyword_marker', keywords: ['lilies'] }, 'kstem'],
      text: 'lilies tables',
    },
    ['lilies', 'table'],
  ],
]);
