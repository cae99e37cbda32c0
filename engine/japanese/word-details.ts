// What a lexicon's `details` hold for a Japanese word: only the fields that differ from what can be guessed.
// A field is its tag, how many units it keeps of the guess, and the units that follow those. A kana takes one byte.
import { keepShape } from '../keep-shape.ts';
import type { ShardMeta } from '../packs/shards.ts';
import { type EncodedDetails, type Lexicon, leftIdOf, summaryOf } from '../text/lattice/lexicon.ts';
import { Origin } from '../text/lattice/nodes.ts';
import { NONE } from '../text/trie.ts';
import type { JapaneseMorphology } from './morphology.ts';

export type Grammar = readonly [partOfSpeech: string, inflectionType: string | null, inflectionForm: string | null];

/** The system's words with one grammar: the context id that most of them have, and their median cost. */
export type WordKind = { readonly grammar: Grammar; readonly id: number; readonly cost: number };

export type KuromojiMeta = ShardMeta & {
  /** The commonest first. */
  readonly kinds: readonly WordKind[];
  /** By left id. */
  readonly kindNumbers: readonly number[];
};

export function kindOf({ kinds, kindNumbers }: KuromojiMeta, leftId: number): WordKind {
  return kinds[kindNumbers[leftId]];
}

const FIRST_KANA = 0x3040;
/** Leads the two bytes of a unit that is no kana. Tags are the bytes above it, and fields come in their order. */
const WIDE = 0xc0;
const PART_OF_SPEECH = 0xc1;
const BASE_FORM = 0xc2;
const READING = 0xc3;
const PRONUNCIATION = 0xc4;
const INFLECTION_TYPE = 0xc5;
const INFLECTION_FORM = 0xc6;
const MAX_KEPT = 0xff;

// Only a word with the usual grammar has a summary. That is `PLAIN` if it has no base form. From `INFLECTED` on, it
// tells how many units to drop from the surface and which ending to add. Any other base form is a field, with no summary.
const NO_SUMMARY = 0;
const PLAIN = 1;
const INFLECTED = 2;
const ENDINGS = ['る', 'い', 'す', 'く', 'む', 'う', 'つ', 'ぐ', 'ぶ', 'ぬ', 'ふ', 'する', 'ずる', 'くる', ''];
const DROPPED_BITS = 2;

function baseFormBy(summary: number, surface: string): string {
  const rule = summary - INFLECTED;
  return surface.slice(0, surface.length - (rule & ((1 << DROPPED_BITS) - 1))) + ENDINGS[rule >> DROPPED_BITS];
}

function summarize(surface: string, { grammar, baseForm }: WordDetails): number {
  if (grammar) return NO_SUMMARY;
  if (!baseForm || baseForm === surface) return PLAIN;
  for (let summary = INFLECTED; summary < INFLECTED + (ENDINGS.length << DROPPED_BITS); summary++)
    if (baseFormBy(summary, surface) === baseForm) return summary;
  return NO_SUMMARY;
}

function guessReading(surface: string): string {
  let reading = '';
  for (let i = 0; i < surface.length; i++) {
    const unit = surface.charCodeAt(i);
    reading += String.fromCharCode(unit >= 0x3041 && unit <= 0x3096 ? unit + 0x60 : unit);
  }
  return reading;
}

export interface WordDetails {
  /** Left out when it is that of the word's left id. */
  readonly grammar?: Grammar;
  readonly baseForm: string | null;
  /** Null stands for the surface in katakana. */
  readonly reading: string | null;
  /** Null stands for the reading. */
  readonly pronunciation: string | null;
}

export function encodeDetails(surface: string, word: WordDetails): EncodedDetails {
  const { grammar, baseForm, reading, pronunciation } = word;
  const summary = summarize(surface, word);
  const bytes: number[] = [];
  const write = (tag: number, value: string | null | undefined, guess = ''): void => {
    if (!value || value === guess) return;
    let kept = 0;
    while (kept < MAX_KEPT && kept < value.length && value[kept] === guess[kept]) kept++;
    bytes.push(tag, kept);
    for (let i = kept; i < value.length; i++) {
      const unit = value.charCodeAt(i);
      if (unit >= FIRST_KANA && unit < FIRST_KANA + WIDE) bytes.push(unit - FIRST_KANA);
      else bytes.push(WIDE, unit >>> 8, unit & 0xff);
    }
  };
  const guessedReading = guessReading(surface);
  write(PART_OF_SPEECH, grammar?.[0]);
  if (summary === NO_SUMMARY) write(BASE_FORM, baseForm, surface);
  write(READING, reading, guessedReading);
  write(PRONUNCIATION, pronunciation, reading ?? guessedReading);
  write(INFLECTION_TYPE, grammar?.[1]);
  write(INFLECTION_FORM, grammar?.[2]);
  return { details: Uint8Array.from(bytes), summary };
}

function readField({ details, firstDetail }: Lexicon, entry: number, tag: number, guess = ''): string | null {
  const end = firstDetail[entry + 1];
  let at = firstDetail[entry];
  while (at < end && details[at] < tag) at += details[at] < WIDE ? 1 : details[at] === WIDE ? 3 : 2;
  if (at === end || details[at] !== tag) return null;

  let value = guess.slice(0, details[at + 1]);
  for (at += 2; at < end && details[at] <= WIDE; at++) {
    value += String.fromCharCode(details[at] < WIDE ? FIRST_KANA + details[at] : (details[++at] << 8) | details[++at]);
  }
  return value;
}

export interface WordMorphology extends JapaneseMorphology {
  readonly origin: Origin;
}

/** A word of the system's dictionary or of a MeCab file. Each field is decoded when it is read. */
export class KnownMorphology implements WordMorphology {
  readonly #lexicon: Lexicon;
  readonly #entry: number;
  readonly #surface: string;
  readonly #meta: KuromojiMeta;

  constructor(lexicon: Lexicon, entry: number, surface: string, meta: KuromojiMeta) {
    this.#lexicon = lexicon;
    this.#entry = entry;
    this.#surface = surface;
    this.#meta = meta;
  }

  get kind(): 'japanese' {
    return 'japanese';
  }

  get origin(): Origin {
    return Origin.known;
  }

  get grammarId(): number {
    return summaryOf(this.#lexicon, this.#entry) === NO_SUMMARY ? NONE : leftIdOf(this.#lexicon, this.#entry);
  }

  get partOfSpeech(): string {
    return this.#field(PART_OF_SPEECH) ?? this.#usualGrammar[0];
  }

  get baseForm(): string | null {
    const summary = summaryOf(this.#lexicon, this.#entry);
    if (summary === PLAIN) return null;
    return summary === NO_SUMMARY ? this.#field(BASE_FORM, this.#surface) : baseFormBy(summary, this.#surface);
  }

  get reading(): string {
    const guess = guessReading(this.#surface);
    return this.#field(READING, guess) ?? guess;
  }

  get pronunciation(): string {
    const { reading } = this;
    return this.#field(PRONUNCIATION, reading) ?? reading;
  }

  get inflectionType(): string | null {
    return this.#field(PART_OF_SPEECH) === null ? this.#usualGrammar[1] : this.#field(INFLECTION_TYPE);
  }

  get inflectionForm(): string | null {
    return this.#field(PART_OF_SPEECH) === null ? this.#usualGrammar[2] : this.#field(INFLECTION_FORM);
  }

  get #usualGrammar(): Grammar {
    return kindOf(this.#meta, leftIdOf(this.#lexicon, this.#entry)).grammar;
  }

  #field(tag: number, guess?: string): string | null {
    return readField(this.#lexicon, this.#entry, tag, guess);
  }
}

/** For an unknown word, or one of a user dictionary. */
export function plainMorphology(origin: Origin, partOfSpeech: string, reading: string | null): WordMorphology {
  return {
    kind: 'japanese',
    origin,
    grammarId: NONE,
    partOfSpeech,
    baseForm: null,
    reading,
    pronunciation: null,
    inflectionType: null,
    inflectionForm: null,
  };
}

keepShape(new KnownMorphology({} as Lexicon, 0, '', {} as KuromojiMeta));
