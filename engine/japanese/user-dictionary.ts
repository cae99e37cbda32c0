// Lines of `surface,segments,readings,part of speech`, with spaces between the segments and between their readings.
import type { Rule } from '../component/rules.ts';
import { quote } from '../errors.ts';
import { OPEN_QUOTE, rawCsvFields } from '../text/csv.ts';
import { buildLexicon, inLexiconOrder, type Lexicon } from '../text/lattice/lexicon.ts';
import { splitLines } from '../text/rule-file.ts';
import { splitLikeJava, trimControls } from '../text/strings.ts';

export interface UserWord {
  readonly surface: string;
  /** Of its segments, each of which becomes a token. */
  readonly lengths: readonly number[];
  readonly readings: readonly string[];
  readonly partOfSpeech: string;
}

export interface UserDictionary {
  readonly lexicon: Lexicon;
  /** By entry of the lexicon. */
  readonly words: readonly UserWord[];
}

export interface RuleProblem {
  readonly rule: Rule;
  readonly cause: string;
  /** The line is sound, but an earlier one has its surface. */
  readonly isDuplicate: boolean;
}

/** The context that the reference gives every user word. */
const USER_WORD_ID = 5;
const NO_DETAILS = new Uint8Array();
const WHITE_SPACE = /[ \t\n\v\f\r]/g;

/** A quirk: the last field keeps its quotes, and so does one with a quote inside. */
function readFields(line: string): string[] {
  return rawCsvFields(line).map((field, i, fields) =>
    i === fields.length - 1 ? field : field.replace(/^"([^"]+)"$/, '$1').replaceAll('""', '"'),
  );
}

/** The word, or what is wrong with the line. */
function readWord(line: string): UserWord | string {
  const fields = readFields(line);
  if (fields.length === 0) return OPEN_QUOTE;
  if (fields.length < 4) {
    return `it has ${fields.length} of the 4 fields; write surface,segments,readings,part of speech with ASCII commas`;
  }
  const [surface, segmentation, reading, partOfSpeech] = fields;
  const segments = splitLikeJava(segmentation, / +/);
  const readings = splitLikeJava(reading, / +/);
  if (segments.length !== readings.length) {
    return `it has ${segments.length} segments and ${readings.length} readings; give one reading for each segment, with ASCII spaces between them`;
  }
  const joined = segmentation.replace(WHITE_SPACE, '');
  if (joined !== surface.replace(WHITE_SPACE, '')) {
    return `its segments spell ${quote(joined)}, but they must spell the surface ${quote(surface)}`;
  }
  return { surface, lengths: segments.map(({ length }) => length), readings, partOfSpeech };
}

/** The words of the sound lines. Each other line is reported and left out. */
export function parseUserDictionary(rules: readonly Rule[], report: (problem: RuleProblem) => void): UserWord[] {
  const words: UserWord[] = [];
  const firstLines = new Map<string, number>();
  for (const rule of rules) {
    // An inline rule may hold several lines.
    for (const line of splitLines(rule.text)) {
      if (line.startsWith('#') || trimControls(line) === '') continue;
      const word = readWord(line);
      if (typeof word === 'string') {
        report({ rule, cause: word, isDuplicate: false });
      } else if (firstLines.has(word.surface)) {
        const cause = `the term ${quote(word.surface)} is a duplicate of line ${firstLines.get(word.surface)}; remove one, or set [lenient] to true`;
        report({ rule, cause, isDuplicate: true });
      } else {
        firstLines.set(word.surface, rule.line);
        words.push(word);
      }
    }
  }
  return words;
}

export function buildUserDictionary(unordered: readonly UserWord[]): UserDictionary {
  const words = inLexiconOrder(unordered);
  const lexicon = buildLexicon(
    words.map(({ surface }) => ({
      surface,
      leftId: USER_WORD_ID,
      rightId: USER_WORD_ID,
      cost: 0,
      details: NO_DETAILS,
    })),
  );
  return { lexicon, words };
}
