// A word's features as the details of a lexicon entry. A tag's byte has the tag above two bits for a small number.
//
//   a bare tag     nothing: the entry's summary is the tag's number, from 1
//   one morpheme   its tag with the type, then the units of its reading
//   other types    the left tag with the type, the right tag (but not for a compound), then for each morpheme:
//                  its tag with its length (or with 0, and the length after it), then its units if the word is inflected
import { keepShape } from '../keep-shape.ts';
import { lazy } from '../lazy.ts';
import { type EncodedDetails, type Lexicon, summaryOf } from '../text/lattice/lexicon.ts';
import { type Features, type KoreanMorphology, type Morpheme, WORD_TYPES, type WordType } from './morphology.ts';
import { TAGS, type Tag } from './tags.ts';

const SMALL_BITS = 2;
const SMALL_MASK = (1 << SMALL_BITS) - 1;
/** A length is a sum of bytes, of which all but the last are this. */
const MORE = 0xff;

const NO_BYTES = new Uint8Array();
const NO_MORPHEMES: readonly Morpheme[] = [];

const tagByte = (tag: Tag, small: number): number => (TAGS.indexOf(tag) << SMALL_BITS) | small;
const tagIn = (byte: number): Tag => TAGS[byte >>> SMALL_BITS];

export function encodeDetails({ type, leftTag, rightTag, reading, morphemes }: Features): EncodedDetails {
  if (type === 'MORPHEME' && !reading) return { details: NO_BYTES, summary: TAGS.indexOf(leftTag) + 1 };
  const bytes = [tagByte(leftTag, WORD_TYPES.indexOf(type))];
  const writeUnits = (text: string): void => {
    for (let i = 0; i < text.length; i++) bytes.push(text.charCodeAt(i) >>> 8, text.charCodeAt(i) & 0xff);
  };
  if (type === 'MORPHEME') writeUnits(reading ?? '');
  else if (type !== 'COMPOUND') bytes.push(tagByte(rightTag, 0));
  for (const { form, tag } of morphemes) {
    const small = form.length <= SMALL_MASK ? form.length : 0;
    bytes.push(tagByte(tag, small));
    if (small === 0) for (let left = form.length; left >= 0; left -= MORE) bytes.push(Math.min(left, MORE));
    if (type === 'INFLECT') writeUnits(form);
  }
  return { details: Uint8Array.from(bytes) };
}

function readUnits(bytes: Uint8Array, start: number, end: number): string {
  let text = '';
  for (let at = start; at < end; at += 2) text += String.fromCharCode((bytes[at] << 8) | bytes[at + 1]);
  return text;
}

function singleMorpheme(tag: Tag, reading: string | null): KoreanMorphology {
  return { kind: 'korean', type: 'MORPHEME', leftTag: tag, rightTag: tag, reading, morphemes: NO_MORPHEMES };
}

/** Most tokens have a tag and nothing else, so they share these. */
const bareMorphemes = lazy(() => TAGS.map((tag) => singleMorpheme(tag, null)));

export function bareMorpheme(tag: Tag): KoreanMorphology {
  return bareMorphemes()[TAGS.indexOf(tag)];
}

/** A word of several morphemes, which are decoded only when they are read. */
class ComplexWord implements KoreanMorphology {
  readonly kind = 'korean';
  readonly reading = null;
  readonly type: WordType;
  readonly leftTag: Tag;
  readonly rightTag: Tag;
  readonly #surface: string;
  readonly #bytes: Uint8Array;
  readonly #start: number;
  readonly #end: number;

  constructor(surface: string, bytes: Uint8Array, start: number, end: number) {
    this.type = WORD_TYPES[bytes[start] & SMALL_MASK];
    const rightTagAt = this.type === 'COMPOUND' ? start : start + 1;
    this.leftTag = tagIn(bytes[start]);
    this.rightTag = tagIn(bytes[rightTagAt]);
    this.#surface = surface;
    this.#bytes = bytes;
    this.#start = rightTagAt + 1;
    this.#end = end;
  }

  get morphemes(): Morpheme[] {
    const bytes = this.#bytes;
    const morphemes: Morpheme[] = [];
    for (let at = this.#start, offset = 0; at < this.#end; ) {
      const tag = tagIn(bytes[at]);
      let length = bytes[at++] & SMALL_MASK;
      for (let more = length === 0; more; more = bytes[at++] === MORE) length += bytes[at];
      if (this.type === 'INFLECT') {
        morphemes.push({ form: readUnits(bytes, at, at + 2 * length), tag });
        at += 2 * length;
      } else {
        morphemes.push({ form: this.#surface.slice(offset, offset + length), tag });
        offset += length;
      }
    }
    return morphemes;
  }
}

export function decodeDetails(lexicon: Lexicon, entry: number, surface: string): KoreanMorphology {
  const summary = summaryOf(lexicon, entry);
  if (summary !== 0) return bareMorphemes()[summary - 1];
  const { details, firstDetail } = lexicon;
  const start = firstDetail[entry];
  const end = firstDetail[entry + 1];
  if (WORD_TYPES[details[start] & SMALL_MASK] !== 'MORPHEME') return new ComplexWord(surface, details, start, end);

  return singleMorpheme(tagIn(details[start]), readUnits(details, start + 1, end));
}

keepShape(new ComplexWord('', new Uint8Array(1), 0, 1));
