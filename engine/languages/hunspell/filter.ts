import { defineFilter } from '../../component/define.ts';
import { boolean, text } from '../../component/options.ts';
import { invalid, quote } from '../../errors.ts';
import { KEYWORD } from '../../pipeline/attributes.ts';
import { expandTokens } from '../../pipeline/filter-shapes.ts';
import { copyToken } from '../../pipeline/token.ts';
import { lowerCase } from '../../text/strings.ts';
import { loadDictionary } from './folder.ts';
import { laterStems, type Stem } from './overwritten-stems.ts';
import { StemSearch } from './stem-search.ts';

export const hunspell = defineFilter({
  name: 'hunspell',
  summary: 'Replaces each word by its stems, from the Hunspell dictionary in the folder hunspell/{locale}.',
  options: {
    locale: text(undefined),
    language: text(undefined),
    lang: text(undefined),
    ref_path: text(undefined),
    dedup: boolean(true),
    longest_only: boolean(false),
    // Elasticsearch takes these two to no effect: it reads every .dic file of the folder, and it takes `ignore_case`
    // from the settings.yml there.
    dictionary: text(undefined),
    ignore_case: text(undefined),
  },
  example: { locale: 'en_US' },
  attributes: [KEYWORD],
  async compile({ locale, language, lang, ref_path, dedup, longest_only }, context) {
    const name = locale ?? language ?? lang;
    if (name === undefined) throw invalid('[locale] is required; it names a folder under hunspell/, such as en_US');
    if (/^\.*$|\//.test(name)) throw invalid(`[locale] must be a folder's name, such as en_US, not ${quote(name)}`);
    const folder = `${ref_path === undefined ? '' : `${ref_path}/`}hunspell/${name}`;
    return { dictionary: await loadDictionary(context, folder), dedup, longestOnly: longest_only };
  },
  create({ dictionary, dedup, longestOnly }) {
    const select = (stems: Stem[]): Stem[] => {
      if (longestOnly) return [stems.reduce(longer)];
      return dedup ? distinct(stems, dictionary.spelling.ignoreCase) : stems;
    };
    return (stream, run) => {
      const { budget } = run;
      const search = new StemSearch(dictionary, budget);
      return expandTokens((token, emit) => {
        const { term } = token;
        const found = token.keyword ? [] : search.stemsOf(term);
        const stems = found.length > 1 ? select(found) : found;
        token.term = stems[0]?.text ?? term;
        budget.makeText(Math.max(0, token.term.length - term.length));
        emit(token);
        if (stems.length < 2) return;
        budget.spend(stems.length * (term.length + token.term.length));
        for (const stem of laterStems(term, stems)) emit(copyToken(token, stem, 0));
      })(stream, run);
    };
  },
});

/** Of two that are as long, the one that sorts last. */
function longer(first: Stem, second: Stem): Stem {
  const lead = first.text.length - second.text.length;
  return lead > 0 || (lead === 0 && first.text > second.text) ? first : second;
}

function distinct(stems: readonly Stem[], ignoreCase: boolean): Stem[] {
  const seen = new Set<string>();
  return stems.filter(({ text }) => seen.size < seen.add(ignoreCase ? lowerCase(text) : text).size);
}
