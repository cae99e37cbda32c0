import { defineFilter } from '../component/define.ts';
import { boolean, file, list, text } from '../component/options.ts';
import { readRules } from '../component/rules.ts';
import { invalid } from '../errors.ts';
import { KEYWORD } from '../pipeline/attributes.ts';
import { eachToken } from '../pipeline/filter-shapes.ts';
import type { Filter } from '../pipeline/stage.ts';
import { compileRegex } from '../text/regex/compiler.ts';
import { Matcher } from '../text/regex/matcher.ts';
import type { RegexProgram } from '../text/regex/program.ts';
import { lowerCase } from '../text/strings.ts';
import { wordMatcher } from '../text/word-set.ts';

type Keywords = { readonly program: RegexProgram } | { readonly words: string[]; readonly ignoreCase: boolean };

function markWhere(isKeyword: (term: string) => boolean): Filter {
  return eachToken((token) => {
    token.keyword ||= isKeyword(token.term);
  });
}

export const keywordMarker = defineFilter({
  name: 'keyword_marker',
  summary: 'Marks the words of a list, or the terms that match a Java regular expression, so that stemmers skip them.',
  options: {
    keywords: list(undefined),
    keywords_path: file(),
    keywords_pattern: text(undefined),
    keywords_case: boolean(false),
    ignore_case: boolean(false),
  },
  example: { keywords: ['running'] },
  attributes: [KEYWORD],
  async compile({ keywords, keywords_path, keywords_pattern, keywords_case, ignore_case }, context): Promise<Keywords> {
    if (keywords_pattern !== undefined) {
      if (keywords !== undefined || keywords_path !== undefined) {
        throw invalid('[keywords_pattern] cannot be given with [keywords] or [keywords_path]');
      }
      // A quirk: `ignore_case` has no effect on a pattern.
      return { program: compileRegex(keywords_pattern) };
    }
    const rules = await readRules(context, keywords, keywords_path);
    if (!rules) throw invalid('[keywords], [keywords_path] or [keywords_pattern] is required');
    // A quirk: `keywords_case` puts the list in lower case, but not the terms.
    return { words: rules.map((rule) => (keywords_case ? lowerCase(rule.text) : rule.text)), ignoreCase: ignore_case };
  },
  create(keywords) {
    if ('words' in keywords) return markWhere(wordMatcher(keywords.words, keywords.ignoreCase));
    return (stream, run) => {
      const matcher = new Matcher(keywords.program, run.budget);
      return markWhere((term) => matcher.matches(term))(stream, run);
    };
  },
});
