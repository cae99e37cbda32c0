import { defineCharFilter } from '../component/define.ts';
import { TextEditor } from '../pipeline/text-editor.ts';
import { forEachOddWidth } from '../text/width.ts';

/** Lucene's Japanese analyzers start with it. Elasticsearch has only the token filter of this name. */
export const cjkWidthCharFilter = defineCharFilter({
  name: 'cjk_width',
  summary: 'Makes full-width ASCII narrow and half-width katakana wide, before the text is split.',
  options: {},
  normalizer: true,
  create:
    () =>
    (text, { budget }) => {
      let editor: TextEditor | undefined;
      forEachOddWidth(text, (start, end, usual) => {
        editor ??= new TextEditor(text, budget);
        editor.replace(start, end, usual);
      });
      return editor?.finish() ?? { text };
    },
});
