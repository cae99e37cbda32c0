// Only the plural and definite endings of nouns.
import { lightStemmer } from '../scandinavian/light-stemmer.ts';

const SHARED = 'a e en er et ene';

export const stemMinimalBokmal = lightStemmer(SHARED);
export const stemMinimalNynorsk = lightStemmer(`${SHARED} ar ane`);
