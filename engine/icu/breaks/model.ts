import { decodeUtf8 } from '../../encoding.ts';
import { decodeArrays } from '../../packs/arrays.ts';
import type { ChunkDecoder } from '../../packs/cache.ts';
import type { Morphology } from '../../pipeline/token.ts';
import { CodePointLookup, type CodePointSet } from '../../text/code-point-set.ts';
import { CodePointTable } from '../../text/code-point-table.ts';
import type { BreakAutomaton } from './automaton.ts';

export const CHARACTERS_CHUNK = 'characters';

/** The chunks that hold rules. */
export const RuleChunk = {
  /** Lucene's word rules, which leave Chinese and Japanese to the next. */
  words: 'words',
  /** ICU's word rules. */
  chineseAndJapanese: 'chinese-and-japanese',
  /** Lucene's alternative to the Burmese dictionary. */
  myanmarSyllables: 'myanmar-syllables',
} as const;

export const RULES: ChunkDecoder<BreakAutomaton> = { decode: (bytes) => decodeArrays<BreakAutomaton>(bytes) };

/** The scripts that the tokenizer knows by ICU's numbers. */
export const Script = {
  common: 0,
  inherited: 1,
  hangul: 18,
  khmer: 23,
  lao: 24,
  myanmar: 28,
  thai: 38,
  japanese: 105,
} as const;

/** The JSON of the chunk of characters. */
export interface StoredCharacters {
  /** By ICU's number: a script's long name, and then its other names. */
  readonly scriptNames: readonly (readonly string[])[];
  /** In the form that `CodePointTable` reads. Han and kana count as Japanese, and full-width digits as Latin. */
  readonly scripts: string;
  /** The Script_Extensions of the code points that have a script of their own, and are used in others too. */
  readonly extensions: readonly (readonly [codePoint: number, scripts: readonly number[]])[];
  /** Emoji and Extended_Pictographic. */
  readonly emoji: CodePointSet;
}

export interface ScriptMorphology extends Morphology {
  readonly kind: 'script';
  readonly script: string;
}

export interface Characters extends Pick<StoredCharacters, 'scriptNames'> {
  readonly scripts: CodePointTable;
  readonly extensions: ReadonlyMap<number, readonly number[]>;
  readonly emoji: CodePointLookup;
  /** What the tokens of each script carry. */
  readonly morphologies: readonly ScriptMorphology[];
}

export const CHARACTERS: ChunkDecoder<Characters> = {
  decode(bytes) {
    const { scriptNames, scripts, extensions, emoji }: StoredCharacters = JSON.parse(decodeUtf8(bytes));
    return {
      scriptNames,
      scripts: new CodePointTable(scripts),
      extensions: new Map(extensions),
      emoji: new CodePointLookup(emoji),
      morphologies: scriptNames.map(([name], script) => ({
        kind: 'script',
        script: script === Script.japanese ? 'Chinese/Japanese' : name,
      })),
    };
  },
  growth: 10,
};
