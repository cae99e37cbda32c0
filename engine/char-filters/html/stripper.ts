import { Budget } from '../../budget.ts';
import { keepShape } from '../../keep-shape.ts';
import { lazy } from '../../lazy.ts';
import type { FilteredText } from '../../pipeline/stage.ts';
import { TextEditor } from '../../pipeline/text-editor.ts';
import { lowerCase } from '../../text/strings.ts';
import { readCharacterReference } from './character-reference.ts';
import { commentEnd, findEndTag } from './hidden-text.ts';
import { startTagEnd } from './start-tag.ts';
import { COMMENT_OPENER, hasWordAt, NOT_FOUND, nameEnd, spacesEnd } from './syntax.ts';

/** The elements that the reference knows by rules of their own. */
export const SPECIAL_ELEMENTS = ['br', 'script', 'style'] as const;
export type SpecialElement = (typeof SPECIAL_ELEMENTS)[number];

/** The tags that stay in the text, by their names in lower case. */
export interface KeptTags {
  readonly special: ReadonlySet<SpecialElement>;
  readonly ordinary: ReadonlySet<string>;
}

/** Their tags leave nothing behind, so a word goes on across them. All others leave a line end. */
const inlineElements = lazy(
  () =>
    new Set(
      (
        'a abbr acronym b basefont bdo big cite code dfn em font i img input kbd label q s samp select small span ' +
        'strike strong sub sup textarea tt u var'
      ).split(' '),
    ),
);

const CDATA_OPENER = '<![CDATA[';
const CDATA_CLOSER = ']]>';

/**
 * Strips one text. Each private method deals with the construct that begins at `start`, and gives the index to go on
 * from. What turns out not to be markup stays as text.
 */
export class HtmlStripper {
  readonly #text: string;
  readonly #kept: KeptTags;
  readonly #budget: Budget;
  readonly #editor: TextEditor;
  /** The last `>` found, so that a run of unclosed `<?` does not search for it again and again. */
  #nextClose = 0;

  constructor(text: string, kept: KeptTags, budget: Budget) {
    this.#text = text;
    this.#kept = kept;
    this.#budget = budget;
    this.#editor = new TextEditor(text, budget);
  }

  strip(): FilteredText {
    let bracket = this.#find('<', 0);
    let ampersand = this.#find('&', 0);
    while (bracket !== ampersand) {
      const index = bracket < ampersand ? this.#markup(bracket) : this.#characterReference(ampersand);
      if (bracket < index) bracket = this.#find('<', index);
      if (ampersand < index) ampersand = this.#find('&', index);
    }
    const { text, offsets } = this.#editor.finish();
    return { text, offsets, lazy: true };
  }

  #characterReference(start: number): number {
    const reference = readCharacterReference(this.#text, start);
    return reference ? this.#replace(start, reference.end, reference.character) : start + 1;
  }

  #markup(start: number): number {
    switch (this.#text[start + 1]) {
      case '!':
        return this.#declaration(start);
      case '?':
        return this.#instruction(start);
      case '/':
        return this.#endTag(start);
      default:
        return this.#startTag(start);
    }
  }

  #declaration(start: number): number {
    const text = this.#text;
    if (text.startsWith(COMMENT_OPENER, start)) {
      return this.#replace(start, commentEnd(text, start + COMMENT_OPENER.length), '');
    }
    if (text.startsWith(CDATA_OPENER, start)) {
      const close = this.#find(CDATA_CLOSER, this.#replace(start, start + CDATA_OPENER.length, ''));
      return close === text.length ? close : this.#replace(close, close + CDATA_CLOSER.length, '');
    }
    // A quirk: after a `<!` that is never closed, even character references stay as they are.
    const close = this.#find('>', start);
    return close === text.length ? close : this.#replace(start, close + 1, '');
  }

  #instruction(start: number): number {
    const text = this.#text;
    if (this.#nextClose <= start) this.#nextClose = this.#find('>', start);
    const close = this.#nextClose;
    const isClosed = close < text.length && close > start + 2 && '?/'.includes(text[close - 1]);
    return isClosed ? this.#replace(start, close + 1, '') : start + 1;
  }

  #endTag(start: number): number {
    const text = this.#text;
    const nameStart = spacesEnd(text, start + 2);
    const name = text.slice(nameStart, nameEnd(text, nameStart));
    if (name === '') return start + 1;
    if (nameStart + name.length === text.length) return this.#cutOffTag(start, name);
    const close = spacesEnd(text, nameStart + name.length);
    if (text[close] !== '>') return start + 1;
    if (name.length === 2 && hasWordAt(name, 0, 'br')) return this.#lineBreak(start, close + 1);
    return this.#ordinaryTag(start, close + 1, name);
  }

  #startTag(start: number): number {
    const text = this.#text;
    const nameStart = spacesEnd(text, start + 1);
    const name = text.slice(nameStart, nameEnd(text, nameStart));
    if (name === '') return start + 1;
    if (nameStart + name.length === text.length) return this.#cutOffTag(start, name);
    const end = startTagEnd(text, nameStart + name.length, this.#budget);
    if (end === NOT_FOUND) return start + 1;
    // A quirk: these names count as prefixes, so `<brand>` is a line break and `<styles>` opens a style sheet.
    const special = SPECIAL_ELEMENTS.find((element) => hasWordAt(name, 0, element));
    if (special === undefined) return this.#ordinaryTag(start, end, name);
    return special === 'br' ? this.#lineBreak(start, end) : this.#hiddenElement(start, end, special);
  }

  /** A tag goes when the text ends in its name, though it stays as text when the end comes any later. */
  #cutOffTag(start: number, name: string): number {
    const end = this.#text.length;
    return this.#kept.ordinary.has(lowerCase(name)) ? end : this.#replace(start, end, '');
  }

  #ordinaryTag(start: number, end: number, name: string): number {
    const element = lowerCase(name);
    if (this.#kept.ordinary.has(element)) return end;
    // Only ASCII letters spell an inline element, though İ and the Kelvin sign have the same lower case as two of them.
    const isInline = inlineElements().has(element) && hasWordAt(name, 0, element);
    return this.#replace(start, end, isInline ? '' : '\n');
  }

  #lineBreak(start: number, end: number): number {
    return this.#kept.special.has('br') ? end : this.#replace(start, end, '\n');
  }

  /** A script or a style sheet loses its body even when its tags are kept. */
  #hiddenElement(start: number, bodyStart: number, element: SpecialElement): number {
    const keepsTags = this.#kept.special.has(element);
    const endTag = findEndTag(this.#text, bodyStart, element);
    if (!endTag) return this.#replace(keepsTags ? bodyStart : start, this.#text.length, '');
    if (!keepsTags) return this.#replace(start, endTag.end, '\n');
    this.#replace(bodyStart, endTag.start, '');
    return endTag.end;
  }

  /** Gives `end`. */
  #replace(start: number, end: number, replacement: string): number {
    this.#editor.replace(start, end, replacement);
    return end;
  }

  /** Gives the text's length when there is none. */
  #find(part: string, from: number): number {
    const index = this.#text.indexOf(part, from);
    return index < 0 ? this.#text.length : index;
  }
}

keepShape(new HtmlStripper('', { special: new Set(), ordinary: new Set() }, new Budget()));
