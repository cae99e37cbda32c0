import { defineCharFilter } from '../component/define.ts';
import { list } from '../component/options.ts';
import { isHighSurrogate, lowerCase, upperCase } from '../text/strings.ts';
import { HtmlStripper, type KeptTags, SPECIAL_ELEMENTS, type SpecialElement } from './html/stripper.ts';

export const htmlStripCharFilter = defineCharFilter({
  name: 'html_strip',
  summary: 'Removes HTML tags, comments, scripts and styles, and decodes character references such as &amp;.',
  options: { escaped_tags: list([]) },
  compile: ({ escaped_tags }) => keptTags(escaped_tags),
  create:
    (kept) =>
    (text, { budget }) =>
      isLost(text) ? { text: '' } : new HtmlStripper(text, kept, budget).strip(),
});

function keptTags(names: readonly string[]): KeptTags {
  const special = new Set<SpecialElement>();
  const ordinary = new Set<string>();
  for (const name of names) {
    const folded = lowerCase(upperCase(name));
    const element = SPECIAL_ELEMENTS.find((candidate) => candidate === folded);
    if (element) special.add(element);
    else ordinary.add(lowerCase(name));
  }
  return { special, ordinary };
}

const REFERENCE_BUFFER_SIZE = 16_384;

/** A quirk: the reference reads nothing of a text that fits its buffer and ends in half a surrogate pair. */
function isLost(text: string): boolean {
  return text.length < REFERENCE_BUFFER_SIZE && isHighSurrogate(text.charCodeAt(text.length - 1));
}
