import { expectTerms } from '../../../support/examples.ts';

const r = String.raw;

/** Rows of [behaviour, pattern, text, the text with each match in «», flags?]. */
const expectMatches = (rows, replacement = '«$0»') =>
  expectTerms(
    rows.map(([behaviour, pattern, text, expected, flags]) => [
      behaviour,
      { tokenizer: 'keyword', filter: [{ type: 'pattern_replace', pattern, replacement, flags }], text },
      [expected],
    ]),
  );

expectMatches([
  ['a greedy run gives back', 'a.*b', 'a1b2b3', '«a1b2b»3'],
  ['a lazy run takes the least', 'a.*?b', 'a1b2b3', '«a1b»2b3'],
  ['a possessive run gives nothing back', 'a++a', 'aaa', 'aaa'],
  ['an atomic group is not re-entered', '(?>ab|a)b', 'ab abb', 'ab «abb»'],
  ['counts bound a group', '(?:ab|c){2,3}', 'c abcabc', 'c «abcab»c'],
  ['a lazy group stops early', '(?:ab|c){2,}?', 'abcabc', '«abc»«abc»'],
  ['a second count repeats nothing', 'a{2}{3}', 'aaaaa', '«aa»«aa»a'],
  ['an empty match may follow another', 'a*', 'baa', '«»b«aa»«»'],
  ['a run gives back whole code points', '.+(?=.)', 'a𝒜𝒜', '«a𝒜»𝒜'],
  ['looks ahead', r`\d+(?!\d|px)`, '10px 20em', '10px «20»em'],
  ['looks behind by several lengths', '(?<=un|anti)[a-z]+', 'undo antidote do', 'un«do» anti«dote» do'],
  ['looks behind a run without bound', '(?<=#a+)b', '#aab ab', '#aa«b» ab'],
  ['looks behind one unit for one character', r`(?<=\p{Lu})x`, 'Ax 𝒜x', 'A«x» 𝒜x'],
  ['looks behind by code points when the pattern has one', r`(?<=\p{Lu})x𝒜?`, 'Ax 𝒜x', 'A«x» 𝒜«x»'],
  ['repeats a named group', r`(?<q>['"]).*?\k<q>`, `"it's" x`, `«"it's"» x`],
  ['repeats a group in another case', r`(?iu)(é)\1`, 'éÉ', '«éÉ»'],
  ['takes only the digits that name a group', r`(a)\11`, 'aa1', '«aa1»'],
  ['a reference to no group fails', r`a\2|b`, 'ab', 'a«b»'],
  ['quotes', r`\Qa.*\E+`, 'a.** ab', '«a.**» ab'],
  ['reads numeric escapes', r`\0101\x42\u0043\x{1D49C}\ud835\udc9c\cI`, 'ABC𝒜𝒜\t', '«ABC𝒜𝒜\t»'],
  ['intersects classes', '[a-z&&[^aeiou]]+', 'strand', '«str»a«nd»'],
  ['negates a nested union whole', '[^a[b]]', 'abc', 'ab«c»'],
  ['takes a leading bracket and a last hyphen literally', '[]a-]+', 'b]a-', 'b«]a-»'],
  ['ignores case in ASCII alone by default', '(?i)[a-zé]+', 'CafÉ', '«Caf»É'],
  ['ignores case in all of Unicode on request', '(?iu)[a-zé]+', 'CafÉ\u212a', '«CafÉ\u212a»'],
  ['matches capital sharp s only inside a word', '(?iu)ß|aß', 'ẞ aẞ', 'ẞ «aẞ»'],
  ['ends inline flags with their group', '(a(?i)b)c', 'aBc aBC', '«aBc» aBC'],
  ['skips comments', 'a b # both\n [c d]', 'abd ab ', '«abd» ab ', 'COMMENTS'],
  ['takes a pattern literally', 'A.', 'a. ab', '«a.» ab', 'literal|CASE_INSENSITIVE'],
  ['anchors before a last line break', r`\w$`, 'a\nb\r\n', 'a\n«b»\r\n'],
  ['anchors at every line', '^.|.$', 'abc\rdef', '«a»b«c»\r«d»e«f»', 'MULTILINE'],
  ['knows only line feeds in Unix mode', '.+', 'a\rb\nc', '«a\rb»\n«c»', 'UNIX_LINES'],
  ['lets the dot cross lines', '.+', 'a\nb', '«a\nb»', 'DOTALL'],
  ['anchors at the ends of the text', r`(?m)\A.|.\z`, 'ab\ncd', '«a»b\nc«d»'],
  ['anchors at the previous match', r`\G0`, '0070', '«0»«0»70'],
  ['finds ASCII words, with their marks', r`\b`, 'né e\u0301', '«»n«»é «»e\u0301«»'],
  ['finds Unicode words', r`\b\w+\b`, 'né да', '«né» «да»', 'UNICODE_CHARACTER_CLASS'],
  ['knows line breaks and spaces', r`\R|\h+`, 'a\r\nb\u00a0\tc\u2028', 'a«\r\n»b«\u00a0\t»c«\u2028»'],
  ['takes grapheme clusters', r`\X`, 'e\u0301🇳🇴🇸🇪👩‍🔬क्षि', '«e\u0301»«🇳🇴»«🇸🇪»«👩‍🔬»«क्षि»'],
  ['finds the boundaries of clusters', r`\b{g}`, 'e\u0301a', '«»e\u0301«»a«»'],
  ['knows POSIX classes', r`\p{Punct}|\p{Upper}`, 'A¿É$', '«A»¿É«$»'],
  ['widens POSIX classes on request', r`(?U)\p{Punct}|\p{Upper}`, 'A¿É$', '«A»«¿»«É»$'],
  ['knows categories', r`\pN|\p{gc=Sc}|\p{IsLt}`, '½€ǅa', '«½»«€»«ǅ»a'],
  ['knows scripts', r`\p{IsGreek}+|\p{sc=Hira}`, 'aαβのカ', 'a«αβ»«の»カ'],
  ['knows blocks', r`\p{InLatin-1 Supplement}|\p{blk=Thai}`, 'aéก', 'a«é»«ก»'],
  ['knows binary properties', r`\p{IsEmoji_Presentation}|\p{javaMirrored}`, '©🌲(', '©«🌲»«(»'],
  ['knows Unicode 16', r`\p{IsGaray}`, '\u{10d50}', '«\u{10d50}»'],
  ['accepts CANON_EQ where it changes nothing', 'oak', 'oaks', '«oak»s', 'CANON_EQ'],
]);

expectMatches(
  [
    ['keeps the last round of a group', '(a|b)+', 'ab', '«b»'],
    ['undoes a capture on the way back', '(?:(a)x|ay)', 'ay', '«»'],
    ['never undoes a capture in a look-ahead', '(?=(a))x|b', 'ab', 'a«a»'],
    ['lets an empty round end a loop', '(a|b?)*c', 'ac', '«»'],
    ['keeps the earliest outer round of a simple repeated group', r`(?:(\w)+,)+`, 'ab,cd,', '«b»'],
  ],
  '«$1»',
);
