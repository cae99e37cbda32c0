import { invalid, quote } from '../../errors.ts';
import type { Run } from '../../pipeline/stage.ts';
import { codePointAt, unitCount } from '../../text/strings.ts';
import { TextBuilder } from '../../text/text-builder.ts';
import { normalizerFor } from '../normalization/index.ts';
import type { Element } from './elements.ts';
import type { Entry } from './entries.ts';
import { writeIdenticalLevel } from './identical-level.ts';
import { keyText } from './key-bytes.ts';
import { KeyWriter, LEVEL_SEPARATOR } from './key-writer.ts';
import { type Lexicon, matchElements } from './matcher.ts';
import { loadRoot, loadTable, type Root } from './pack.ts';
import { lastPrimaryOf, VARIABLE_GROUPS } from './reordering.ts';
import type { CollationSettings } from './settings.ts';

/** An order, as plain data: the root's, changed by a locale's table in the pack or by the mappings of rules. */
export interface Collation {
  readonly table?: string;
  readonly mappings?: ReadonlyMap<number, Entry>;
  readonly settings: CollationSettings;
}

/** Gives the sort keys of texts for the length of one run, as text that sorts by code point as the keys do. */
export function sortKeys(collation: Collation, run: Run): (text: string) => string {
  const { settings } = collation;
  const lexicon = lexiconOf(collation, run);
  const writer = new KeyWriter(settings, lexicon.root, run.budget);
  const add = (element: Element): void => writer.add(element);
  return (text) => {
    writer.start();
    matchElements(
      lexicon,
      settings.normalization ? inCanonicalOrder(text, lexicon.root, run) : text,
      0,
      run.budget,
      add,
    );
    const key = writer.finish();
    if (settings.strength === 'identical') {
      key.push(LEVEL_SEPARATOR);
      writeIdenticalLevel(decompose(text, run), key);
    }
    key.push(0);
    return keyText(key);
  };
}

/** The variable top that a character stands for. As in ICU, that is the end of its whole group. */
export function variableTopOf(character: string, collation: Collation, run: Run): number {
  const lexicon = lexiconOf(collation, run);
  const text = collation.settings.normalization ? inCanonicalOrder(character, lexicon.root, run) : character;
  const primaries: number[] = [];
  matchElements(lexicon, text, 0, run.budget, ({ primary }) => primaries.push(primary));
  const isVariable = primaries.length === 1 && primaries[0] >>> 16 >= lexicon.root.rangeStarts[1];
  const top = VARIABLE_GROUPS.map((group) => lastPrimaryOf(group, run)).find((last) => primaries[0] <= last);
  if (isVariable && top !== undefined) return top;
  throw invalid(`[variable_top] must be one space, punctuation mark, symbol or currency sign, not ${quote(character)}`);
}

function lexiconOf({ table, mappings, settings }: Collation, run: Run): Lexicon {
  const tailored = table === undefined ? mappings : loadTable(table, run);
  const root = loadRoot(run);
  const entryOf = tailored ? (codePoint: number) => tailored.get(codePoint) ?? root.entryOf(codePoint) : root.entryOf;
  return { root, entryOf, numeric: settings.numeric };
}

function decompose(text: string, run: Run): string {
  return normalizerFor(run, 'nfc', 'decompose').normalize(text);
}

/** The classes of U+0F73, U+0F75 and U+0F81. The mappings take it that these Tibetan vowels are always decomposed. */
const isCompositeVowel = (classes: number): boolean => classes === 0x8182 || classes === 0x8184;

/** Decomposes just the stretches whose marks are out of order (FCD, Unicode Technical Note #5), as ICU does. */
function inCanonicalOrder(text: string, { classesOf }: Root, run: Run): string {
  let result: TextBuilder | undefined;
  let copied = 0;
  let start = 0;
  let lastClass = 0;
  let isDisordered = false;
  for (let at = 0; at <= text.length; ) {
    const codePoint = at < text.length ? codePointAt(text, at) : 0;
    const classes = classesOf(codePoint);
    const firstClass = classes >> 8;
    if (firstClass === 0 && isDisordered) {
      result ??= new TextBuilder();
      result.append(text.slice(copied, start) + decompose(text.slice(start, at), run));
      copied = at;
      isDisordered = false;
    }
    if (!isDisordered && (firstClass === 0 || lastClass === 0)) start = at;
    isDisordered ||= firstClass !== 0 && (firstClass < lastClass || isCompositeVowel(classes));
    lastClass = classes & 0xff;
    at += unitCount(codePoint);
  }
  return result ? result.toString() + text.slice(copied) : text;
}
