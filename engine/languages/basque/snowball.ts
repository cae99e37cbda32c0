// https://snowballstem.org/algorithms/basque/stemmer.html, as it stood between Snowball 2.2 and 3.0.
import { type Outcome, type Rule, suffixes } from '../stemming/affix-rules.ts';
import { itemsOf, letters } from '../stemming/letters.ts';
import { DELETE_IN_R1, DELETE_IN_R2, DELETE_IN_RV, markRomanceRegions } from '../stemming/romance.ts';
import { defineStemmer } from '../stemming/stemmer.ts';

const VOWELS = letters('aeiou');

const VERB_SUFFIXES = `
  ago aldatu aldi aldia an arazi ari atu atze bera bide bidea dako du dura ean era errez erreza eta etan etari ez
  eza ezin ezina gai gaia gailu gailua gaitz gaitza gale galea go gune gunea gura ide idea ka kaitz kaitza kan
  kari karia karri karria kera keta ki kide kidea kin kina kizun kizuna kor korra kuna kunde kundea kune kunea
  kuntza kura la lari le men mena or orra pen pena pera pide pidea rean rekin taile tailea taldi taldia tarazi
  tari tatu tezin tezina tio tu tun tuna tura tzaga tzaile tzailea tzaka tzake tzat tze tzeke tzez`;

const NOUN_SUFFIXES = `
  ada ail aizun ak alde aldea aldi aldia anda anga antza ar ara ari aria aro aroa arte artea asi asia asun asuna
  aurre aurrea behar bera bizia burua dar dara degi degia denda di du dua dun duna duri duria duru durua egi egia
  ek eko eme emea ena enea eria ero eroa eroz eroza estu estua eta etako etan etara etxe etxea ez eza ezia ga gabe
  gabea gai gaia garna garren garrena ge gei geia gela gerren gerrena gibel gibela gile gilea gintza gintzo gintzu
  giro go goi gune gunea handi handia ka kabe kabea kada kail kaila kalde kaldea kan kana kari karia kera keria
  ket keta ki kia kide kin kina kintza kirri kirria ko koa koi koia koitz koitza kondo kondoa kor korra kote kotea
  kume kumea kuntza lari laria larri larria leku lekua liar liara mendi mendia mendu mendua mentu mentua min mina
  na nahi nahia ne nea ngo ngoa no noa ohi ohia oi oia ola ondo ondoa ontzi ontzia orde ordea ordu ordua oro oroa
  os osa oso osoa oste ostea pe pea pera ra ro sa ska skila sko sta ta tako takoa talde taldea taldi taldia tan
  tar tara tari taria tarik tariko taro taroa tasun tasuna te tea tegi tegia teria ti tia tiar tiara tila to toa
  toki tokia tra tsu tsua tto ttoa tu tua tuko txo txoa txu txua tz tzain tzaina tzale tzalea tzar tzara tzarra
  tzo tzoa tzu tzua una une unea urren urrena xka z za zain zaina zale zalea zaro zaroa zino zinoa zio zioa zione
  zionea zka zko zkoa zp zto ztoa zu zua ñi ño ñoa`;

/**
 * What is left of the endings that are words in their own right, the last one first.
 * A quirk: stemming goes on in front of such an ending, so it is set aside and put back at the end.
 */
const setAside: string[] = [];

function leaving(rest: string): Outcome {
  return { to: '', next: () => setAside.push(rest) };
}

function spared(list: string): Rule[] {
  return itemsOf(list).map((ending) => [ending, leaving(ending)]);
}

const verbSuffix = suffixes([
  [VERB_SUFFIXES, DELETE_IN_RV],
  ['garri garria tza', DELETE_IN_R2],
  ...spared('atseden arabera baditu'),
]);
const nounSuffix = suffixes([
  [NOUN_SUFFIXES, DELETE_IN_RV],
  ['buru garri garria or ora ren tza', DELETE_IN_R2],
  ['en tatu ten tzen', DELETE_IN_R1],
  ['joka', leaving('jok')],
  ['trako', leaving('tra')],
  ['minutuko', leaving('minutu')],
  ...spared('zehar geldi igaro aurka'),
]);
const adjectiveSuffix = suffixes([
  ['dade date era ero gi go ik keria ki la lanik larik rik ro tade tate to ztik', DELETE_IN_RV],
  ['zlea', 'z'],
]);

export const stemSnowballBasque = defineStemmer((word) => {
  markRomanceRegions(word, VOWELS);
  while (verbSuffix(word));
  while (nounSuffix(word));
  adjectiveSuffix(word);
  for (let rest = setAside.pop(); rest !== undefined; rest = setAside.pop()) word.append(rest);
});
