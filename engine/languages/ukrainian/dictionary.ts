import { decodeUtf8 } from '../../encoding.ts';
import { decodeArrays } from '../../packs/arrays.ts';
import type { ChunkDecoder } from '../../packs/cache.ts';
import type { Morphology } from '../../pipeline/token.ts';
import { upperCase } from '../../text/strings.ts';
import type { WordGraph } from '../../text/word-graph.ts';

export const DICTIONARY_CHUNK = 'dictionary';

/**
 * The graph leads from a word form to a list of readings. A reading does not hold its lemma, but says how to make it
 * from the form, so that words that inflect alike share their branches.
 */
export interface Readings {
  /** The readings for a value of the graph run from `firstReading[value]` up to `firstReading[value + 1]`. */
  readonly firstReading: Uint32Array;
  /** The letters to cut from the end of the form. */
  readonly cuts: Uint8Array;
  /** The line of `endingLines` to put in their place. */
  readonly endingNumbers: Uint16Array;
  /** A bit for each letter that then becomes a capital, since forms are in lower case and names are not. */
  readonly capitals: Uint32Array;
  /** The line of `tagLines`. */
  readonly tagNumbers: Uint16Array;
}

export interface DictionaryArrays extends WordGraph, Readings {
  readonly endingLines: Uint8Array;
  readonly tagLines: Uint8Array;
}

export interface UkrainianMorphology extends Morphology {
  readonly kind: 'ukrainian';
  /** What the form may be, with `|` between the choices. */
  readonly tags: string;
}

export interface Dictionary {
  readonly graph: WordGraph;
  readonly readings: Readings;
  readonly endings: readonly string[];
  readonly morphologies: readonly UkrainianMorphology[];
}

export const DICTIONARY: ChunkDecoder<Dictionary> = {
  decode(bytes) {
    const { firstChild, units, targets, values, roots, endingLines, tagLines, ...readings } =
      decodeArrays<DictionaryArrays>(bytes);
    return {
      graph: { firstChild, units, targets, values, roots },
      readings,
      endings: decodeUtf8(endingLines).split('\n'),
      morphologies: decodeUtf8(tagLines)
        .split('\n')
        .map((tags) => ({ kind: 'ukrainian', tags })),
    };
  },
  growth: 1.07,
};

export function lemmaOf({ readings, endings }: Dictionary, reading: number, form: string): string {
  const lemma = form.slice(0, form.length - readings.cuts[reading]) + endings[readings.endingNumbers[reading]];
  return capitalize(lemma, readings.capitals[reading]);
}

function capitalize(word: string, capitals: number): string {
  let start = '';
  for (let rest = capitals; rest !== 0; rest >>>= 1) {
    start += rest & 1 ? upperCase(word[start.length]) : word[start.length];
  }
  return capitals === 0 ? word : start + word.slice(start.length);
}
