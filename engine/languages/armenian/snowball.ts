// https://snowballstem.org/algorithms/armenian/stemmer.html
import { suffixes } from '../stemming/affix-rules.ts';
import { inR2 } from '../stemming/conditions.ts';
import { letters } from '../stemming/letters.ts';
import { afterVowel, markRegions, RV } from '../stemming/regions.ts';
import { inTurn } from '../stemming/sequence.ts';
import { defineStemmer } from '../stemming/stemmer.ts';

const VOWELS = letters('աեէըիուօ');

const ENDINGS = `
  ամբ ան անդ անը անով անում դ եր երդ երը երի երին երից երն երով երում ը ի ին ից ն ներ ներդ ները ների ներին ներից
  ներն ներով ներում ոջ ոջդ ոջը ոջից ոջս ով ոց ուդ ության ությանդ ությանը ությանն ությանս ուն ուց սա վա վան վանդ վանը
  վանից վանս վի վից վով ց ցից`;

const VERB_SUFFIXES = `
  ա ալ ալիս ալով ալու ալուց ան անալ անք ավ ատել ար աց ացա ացան ացանք ացավ ացար ացաք ացի ացին ացինք ացիր ացիք ացնալ
  ացվել ացրեց ացրի ացրին ացրինք ացրիր ացրիք աք ել ելիս ելով ելու ելուց ենալ եց եցա եցավ եցար եցի եցին եցինք եցիր
  եցիք եցնել եցվել ըալ ըել կոտել նել ոտել ում չել ված վե վել վեցի վեցին վեցինք վեցիր վեցիք վում տել ցան ցանք ցաք
  ցնել`;

const ADJECTIVE_SUFFIXES = `
  ալի ական ակի ավետ ատ արան բար գին եկեն եղ են երեն երորդ ին իվ լայն կոտ ովին որակ որէն պես վուն րորդ`;

const NOUN_SUFFIXES = `
  ալիք ածո ակ ան անակ անիք անօց ավոր արան արք գար եղէն ենք իլ իկ իչ իչք իք մունք յակ յուն ոնք որդ ոց ու ություն ուկ
  ուհի ույթ ույք ունք ուս ուստ չեք պան ստան վածք վոր ցի ք`;

const removeSuffixes = inTurn(
  suffixes([[ENDINGS, '']], { within: RV, when: inR2 }),
  suffixes([[VERB_SUFFIXES, '']], { within: RV }),
  suffixes([[ADJECTIVE_SUFFIXES, '']], { within: RV }),
  suffixes([[NOUN_SUFFIXES, '']], { within: RV }),
);

export const stemSnowballArmenian = defineStemmer((word) => {
  word.rv = afterVowel(word, VOWELS);
  markRegions(word, VOWELS);
  removeSuffixes(word);
});
