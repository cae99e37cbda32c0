import { defineFilter } from '../component/define.ts';
import { boolean } from '../component/options.ts';
import { lazy } from '../lazy.ts';
import { expandTokens, mapTerms } from '../pipeline/filter-shapes.ts';
import type { Filter, Run } from '../pipeline/stage.ts';
import { copyToken } from '../pipeline/token.ts';
import { TextBuilder } from '../text/text-builder.ts';
import { FOLDINGS } from './asciifolding.generated.ts';

export const asciifolding = defineFilter({
  name: 'asciifolding',
  summary: 'Turns accented letters, ligatures and typographic signs into their ASCII forms.',
  options: { preserve_original: boolean(false) },
  normalizer: true,
  synonymRules: () => ({ preserve_original: false }),
  create: ({ preserve_original }) => (preserve_original ? foldKeepingOriginals() : mapTerms(fold)),
});

function foldKeepingOriginals(): Filter {
  return expandTokens((token, emit, run) => {
    const original = token.term;
    token.term = fold(original, run);
    emit(token);
    if (token.term !== original) emit(copyToken(token, original, 0));
  });
}

/** The generated form has a line for each ASCII form: the form, a tab, and the units that fold to it. */
const foldings = lazy(() => {
  const forms = [''];
  /** Each unit's place in `forms`; 0 for one that stays. */
  const places = new Uint16Array(0x10000);
  for (const line of FOLDINGS.split('\n')) {
    const [form, units] = line.split('\t');
    for (let i = 0; i < units.length; i++) places[units.charCodeAt(i)] = forms.length;
    forms.push(form);
  }
  return { forms, places };
});

function fold(term: string, run: Run): string {
  for (let i = 0; i < term.length; i++) if (term.charCodeAt(i) > 0x7f) return foldFrom(term, i, run);
  return term;
}

function foldFrom(term: string, start: number, { budget }: Run): string {
  const { forms, places } = foldings();
  const folded = new TextBuilder();
  let copied = 0;
  for (let i = start; i < term.length; i++) {
    const place = places[term.charCodeAt(i)];
    if (place === 0) continue;
    if (forms[place].length > 1) budget.makeText(forms[place].length - 1);
    folded.append(term.slice(copied, i) + forms[place]);
    copied = i + 1;
  }
  return copied === 0 ? term : folded.toString() + term.slice(copied);
}
