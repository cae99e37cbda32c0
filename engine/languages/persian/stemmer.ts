// Lucene's light stemmer for Persian. It expects the Arabic yeh that `persian_normalization` writes.
import { removeEachOf } from '../arabic/suffix-sequence.ts';
import { defineStemmer } from '../stemming/stemmer.ts';

export const stemPersian = defineStemmer(removeEachOf('ات ان ترين تر يي ي ها \u200c'));
