import { defineFilter } from '../component/define.ts';
import { mapTerms } from '../pipeline/filter-shapes.ts';
import { TextBuilder } from '../text/text-builder.ts';
import { forEachOddWidth } from '../text/width.ts';

export const cjkWidth = defineFilter({
  name: 'cjk_width',
  summary: 'Makes full-width ASCII narrow and half-width katakana wide.',
  options: {},
  normalizer: true,
  create: () => mapTerms(foldWidth),
});

function foldWidth(term: string): string {
  let output: TextBuilder | undefined;
  let copied = 0;
  forEachOddWidth(term, (start, end, usual) => {
    output ??= new TextBuilder();
    output.append(term.slice(copied, start) + usual);
    copied = end;
  });
  return output ? output.toString() + term.slice(copied) : term;
}
