// Savoy's light Swedish stemmer, with the endings of Norway's two written standards.
import { lightStemmer } from '../scandinavian/light-stemmer.ts';

const SHARED = 'a e n en er et te dom ene else elsen elser';

export const stemLightBokmal = lightStemmer(`${SHARED} st ere est ende eren este het heten heter`);
export const stemLightNynorsk = lightStemmer(
  `${SHARED} ar ane are ast ande aren aste heit heita heiter leik leikar leiken semd`,
);
