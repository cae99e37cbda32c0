// https://snowballstem.org/algorithms/lithuanian/stemmer.html
import { suffixes } from '../stemming/affix-rules.ts';
import { letters } from '../stemming/letters.ts';
import { afterSyllable, R1 } from '../stemming/regions.ts';
import { defineStemmer } from '../stemming/stemmer.ts';

const VOWELS = letters('aąeęėiįyouųū');

const ENDINGS = `
  a ai ais aisi am ame ams amės an as asi asis at ate atės au aus ausi auti e ei eisi enie enimis enims enio enis
  eniu eniui ens enti enyje enys enyse enį eria eriai erie erimi erims ers eryje erys eryse erį erų es esi i ia iai
  iais iam iame iams iamės ias iasi iat iate iatės iau iaus iauti ie iem iems ies iesi im imi imis ims imės inti
  inėti io ioje iomis ioms ion ios iose iosna ioti is isi it ite iu iui iuje iumi iun iuos iuose iuosi iuosna iuoti
  ius ią iąs ių k ki kimės kite o oj oje om ome omis oms omės on os ose osi osna ot ote oti otės s si siesi sim sime
  simės sit site sitės siu siuosi telėti terėti ti tum tumei tumeis tumeisi tumėm tumėme tumėmės tumėt tumėte
  tumėtės tute tųs tųsi u ui uisi uje umi umis ums un uo uos uose uosi uosna uoti us usi y yje ys yse ysis ysna yti
  ą ąs ąsi čiau čiausi ė ėj ėje ėjo ėjosi ėm ėme ėmis ėms ėmės ėn ės ėse ėsi ėsna ėt ėte ėti ėtės ę į įs ūs ų ųsi`;

const SUFFIXES = `
  ain ais aj am ant auj aus dam dav esn iais iaj iant ias iau iaus iej ies ing int ioj iok iop ios iuk iul iuoj iuos
  iuot iąj iąs išk iųj jam oj ok op os ot siant sv uliuk uoj uos uot utėait učiuk ykšt ykšč yl yt zgan ąj ąs ėj ėję
  ėl ėt ę ęs šv ųj`;

/** These forms of nouns look like forms of verbs, so they are put in the nominative first. */
const resolveConflict = suffixes([
  ['aite aitės', 'aitė'],
  ['uote uotės', 'uotė'],
  ['okate okatės', 'okatė'],
  ['ėjime', 'ėjimas'],
  ['avime', 'avimas'],
  ['ojime', 'ojimas'],
  ['esiu', 'esys'],
  ['asius', 'asys'],
]);
const removeEnding = suffixes([[ENDINGS, '']], { within: R1 });
const removeSuffix = suffixes([[SUFFIXES, '']], { within: R1 });
const unpalatalize = suffixes([
  ['č', 't'],
  ['dž', 'd'],
]);
const simplifyGd = suffixes([['gd', 'g']]);

export const stemSnowballLithuanian = defineStemmer((word) => {
  // In a long word, an opening "a" is taken for part of a prefix.
  word.r1 = afterSyllable(word, VOWELS, word.length > 6 && word.startsWith('a') ? 1 : 0);
  resolveConflict(word);
  removeEnding(word);
  unpalatalize(word);
  while (removeSuffix(word));
  unpalatalize(word);
  simplifyGd(word);
});
