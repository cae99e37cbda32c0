import { expectStems } from '../../../support/stems.ts';

expectStems('snowball', 'Yiddish', [
  ['removes endings', 'קינדער ביכער שרייבסט פרייהייט', 'קינד ביכ שרײב פרײ'],
  ['respells ligatures, points and final letters', 'וואַסער ווּנדער ייִדיש', 'װאס וונד ייד'],
  ['removes ge- and tsu-', 'געמאכט אויסצומאכן געלט', 'מאכ אױסמאכ געל'],
  ['knows strong verbs', 'געשריבן געגאנגען געביטן געזונגענע געבראכטע', 'שרײב גײ בײט זינג ברענג'],
]);
