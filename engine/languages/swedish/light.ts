// Savoy, "Report on CLEF-2003 monolingual tracks".
import { lightStemmer } from '../scandinavian/light-stemmer.ts';

export const stemLightSwedish = lightStemmer(
  'a e n t ar at en er et or te are ast het ande aren arne aste else erna orna elser heten',
);
