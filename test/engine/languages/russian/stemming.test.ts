import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'russian', [
  ['removes the endings of nouns and adjectives', 'берёзами тропинкой зелёного осенние', 'берез тропинк зелен осен'],
  ['removes gerunds, participles and reflexive verbs', 'прочитав умывшись летающими строились', 'прочита ум лета стро'],
  ['needs а or я inside RV before some endings', 'читала знала мыла', 'чита знал мыл'],
  ['removes -ость only in R2', 'внимательность гость радость', 'внимательн гост радост'],
  ['tidies superlatives, double н and the soft sign', 'длиннейший туманный тетрадью', 'длин тума тетрад'],
  ['leaves words without a lower-case vowel', 'вскл ДОМАМИ 2024', 'вскл ДОМАМИ 2024'],
]);

expectStems('stemmer', 'light_russian', [
  [
    'removes the longest ending that leaves three letters',
    'станциями линиям домами ямами ежи',
    'станц лин дом яма ежи',
  ],
  ['then removes ь, и or a second н', 'статьями туманный армией', 'стат туман арм'],
]);

expectTerms([
  [
    'the russian analyzer drops stop words and stems',
    { analyzer: 'russian', text: 'Мы гуляли по осенним берёзовым рощам' },
    ['гуля', 'осен', 'березов', 'рощ'],
  ],
  [
    'russian_stem spares keywords',
    { tokenizer: 'whitespace', filter: ['keyword_repeat', 'russian_stem'], text: 'рощами озёрами' },
    ['рощами', 'рощ', 'озёрами', 'озер'],
  ],
]);
