// Divides the scripts that are written without spaces into words, as ICU 77's dictionary break engines do.
import { together } from '../../packs/reader.ts';
import type { Run } from '../../pipeline/stage.ts';
import { unitAt } from '../../text/code-units.ts';
import { codePointAt, isHighSurrogate, unitCount } from '../../text/strings.ts';
import { CONTINUES_ONLY, UNSTABLE, WRITING, Writing } from './characters.ts';
import { divideIdeographs, wantIdeographs } from './ideographs.ts';
import { LANGUAGES } from './languages.ts';
import { LETTER_GRAPH } from './letter-graph.ts';
import { divideLetters } from './look-ahead.ts';
import { PACK } from './pack.generated.ts';
import { characterTraits } from './traits.ts';

/** No dictionary has a character below Thai's. */
const FIRST_UNIT = 0xe00;

const DIVIDED_WRITINGS = Object.values(Writing).filter((writing) => writing !== Writing.none);

/** The character at `index`. A pair of surrogates that `end` cuts in two is not one. */
function characterAt(text: string, index: number, end: number): number {
  const unit = unitAt(text, index);
  return isHighSurrogate(unit) && index + 1 < end ? codePointAt(text, index) : unit;
}

/** Loads, in one batch, all that `dictionaryBreaks` may need for a text. Like any read, it may throw `ChunksMissing`. */
export function wantDictionaries(text: string, run: Run): void {
  const { length } = text;
  let index = 0;
  while (index < length && unitAt(text, index) < FIRST_UNIT) index++;
  if (index === length) return;

  const table = characterTraits();
  let writings = 0;
  let flags = 0;
  for (; index < length; index++) {
    const traits = table.get(characterAt(text, index, length));
    writings |= 1 << (traits & WRITING);
    flags |= traits;
  }
  together(
    DIVIDED_WRITINGS.filter((writing) => (writings & (1 << writing)) !== 0),
    (writing) => {
      if (writing === Writing.ideographic) wantIdeographs(text, (flags & UNSTABLE) !== 0, run);
      else run.packs.chunk(PACK, LANGUAGES[writing].name, LETTER_GRAPH);
    },
  );
}

/**
 * The boundaries of a segment that the break rules left whole, from `start` to `end`, or none when it stays whole.
 * Each run of one writing is divided alone, and as in ICU, its own edges are not boundaries. Hangul and the Tai scripts
 * have no words in any dictionary. Rules whose `$dictionary` is not the usual one pass it as `startsRun`.
 */
export function dictionaryBreaks(
  text: string,
  start: number,
  end: number,
  run: Run,
  startsRun?: (codePoint: number) => boolean,
): number[] {
  const table = characterTraits();
  const boundaries = [start];
  for (let from = start, to = start; from < end; from = to) {
    const first = characterAt(text, from, end);
    to += unitCount(first);
    let flags = table.get(first);
    const writing = flags & WRITING;
    if (writing === Writing.none || startsRun?.(first) === false) continue;
    // ICU lets "ー" start a run only until its process first meets a kana sign that no engine takes, such as "゛".
    // We answer as it does ever after.
    if ((flags & CONTINUES_ONLY) !== 0) continue;
    while (to < end) {
      const character = characterAt(text, to, end);
      const traits = table.get(character);
      if ((traits & WRITING) !== writing) break;
      flags |= traits;
      to += unitCount(character);
    }

    if (writing === Writing.ideographic) {
      divideIdeographs(text.slice(from, to), from, (flags & UNSTABLE) !== 0, run, boundaries);
    } else {
      const language = LANGUAGES[writing];
      divideLetters(text, from, to, language, run.packs.chunk(PACK, language.name, LETTER_GRAPH), boundaries);
    }
  }
  if (boundaries.length === 1) return [];
  boundaries.push(end);
  return boundaries;
}
