import type { Morphology, Token } from '../pipeline/token.ts';

/** What the dictionary knows of a Japanese token. Null is the reference's "none". Most of it is decoded when read. */
export interface JapaneseMorphology extends Morphology {
  readonly kind: 'japanese';
  /** From 0, a small number that only words with the same part of speech share. Negative when it has none. */
  readonly grammarId: number;
  /** Such as `名詞-固有名詞-地域-一般`. */
  readonly partOfSpeech: string | null;
  /** Null when the word is not inflected. */
  readonly baseForm: string | null;
  readonly reading: string | null;
  readonly pronunciation: string | null;
  readonly inflectionType: string | null;
  readonly inflectionForm: string | null;
}

export function japaneseMorphology({ morphology }: Token): JapaneseMorphology | undefined {
  return morphology?.kind === 'japanese' ? (morphology as JapaneseMorphology) : undefined;
}
