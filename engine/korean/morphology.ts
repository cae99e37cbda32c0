import type { Attribute } from '../pipeline/attributes.ts';
import type { Morphology, Token } from '../pipeline/token.ts';
import { describeTag, type Tag } from './tags.ts';

/** All but the first consist of morphemes. Those of an inflected word are spelled otherwise than it is. */
export const WORD_TYPES = ['MORPHEME', 'COMPOUND', 'INFLECT', 'PREANALYSIS'] as const;
export type WordType = (typeof WORD_TYPES)[number];

export interface Morpheme {
  readonly form: string;
  readonly tag: Tag;
}

/** What a dictionary says of a word. */
export interface Features {
  readonly type: WordType;
  /** The parts of speech that it begins and ends with. */
  readonly leftTag: Tag;
  readonly rightTag: Tag;
  /** In Hangul, for a single morpheme that is written otherwise. */
  readonly reading: string | null;
  readonly morphemes: readonly Morpheme[];
}

export interface KoreanMorphology extends Morphology, Features {
  readonly kind: 'korean';
}

export function koreanMorphology({ morphology }: Token): KoreanMorphology | undefined {
  return morphology?.kind === 'korean' ? (morphology as KoreanMorphology) : undefined;
}

export const PART_OF_SPEECH: Attribute = (token) => {
  const word = koreanMorphology(token);
  if (!word) return { posType: null, leftPOS: null, rightPOS: null, morphemes: null };
  return {
    posType: word.type,
    leftPOS: describeTag(word.leftTag),
    rightPOS: describeTag(word.rightTag),
    morphemes: word.morphemes.map(({ form, tag }) => `${form}/${describeTag(tag)}`).join('+') || null,
  };
};

export const READING: Attribute = (token) => ({ reading: koreanMorphology(token)?.reading ?? null });
