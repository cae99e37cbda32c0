// Lucene's analyzers use a few stages that a cluster has no name for. Public parts can do the same work.
import type { Chain, Part } from '../component/define.ts';
import { forEachOddWidth } from '../text/width.ts';

/** They follow `lowercase`, so the capitals need no rule. */
const ROMANIAN_COMMAS: readonly Part[] = [
  { type: 'pattern_replace', pattern: 'ş', replacement: 'ș' },
  { type: 'pattern_replace', pattern: 'ţ', replacement: 'ț' },
];

/** A built-in analyzer's chain, in parts that a cluster knows too. */
export function withStandIns({ char_filter = [], tokenizer, filter = [] }: Chain): Chain {
  return {
    char_filter: char_filter.map((part) => (part === 'cjk_width' ? { type: 'mapping', mappings: widthRules() } : part)),
    tokenizer,
    filter: filter.flatMap((part) => (part === 'romanian_normalization' ? ROMANIAN_COMMAS : [part])),
  };
}

function between(first: string, last: string): string[] {
  const start = first.charCodeAt(0);
  return Array.from({ length: last.charCodeAt(0) - start + 1 }, (_, step) => String.fromCharCode(start + step));
}

/** A rule for each character, and each katakana with a sound mark, that the `cjk_width` char filter rewrites whole. */
function widthRules(): string[] {
  const marked = [...between('ｦ', 'ﾝ'), ...between('ァ', 'ヾ')].flatMap((letter) => [`${letter}ﾞ`, `${letter}ﾟ`]);
  const rules: string[] = [];
  for (const odd of [...between('！', 'ﾟ'), ...marked]) {
    forEachOddWidth(odd, (start, end, usual) => {
      if (end - start === odd.length) rules.push(`${odd} => ${usual === '\\' ? '\\\\' : usual}`);
    });
  }
  return rules;
}
