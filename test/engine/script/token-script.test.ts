import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '../../../engine/budget.ts';
import { AnalysisError } from '../../../engine/errors.ts';
import { createToken } from '../../../engine/pipeline/token.ts';
import { compileTokenScript, tokenTester } from '../../../engine/script/token-script.ts';
import { expectTerms } from '../../support/examples.ts';
import { fuzzRuns } from '../../support/fuzz.ts';
import { refusalOf } from '../../support/refusal.ts';

const compile = (source) => compileTokenScript(new Map([['source', source]]));
const run = (source) => tokenTester(compile(source), new Budget())(createToken('oak', 0, 3));
const request = (source, text) => ({
  tokenizer: 'standard',
  filter: [{ type: 'predicate_token_filter', script: { source } }],
  text,
});

expectTerms(
  [
    ["token.term == 'oak' || token.term.equals('oak') || ['oak'].contains(token.term)", []],
    ["token.term.toString() == 'oak'", ['oak']],
    ["'oak'.contentEquals(token.getTerm())", ['oak']],
    ["token.term.subSequence(0, 1) == 'B'", ['Birch']],
    ["['oak', '42'].contains(token.term.toString())", ['oak', '42']],
    ["token.type != '<NUM>' && token.getStartOffset() > 0", ['Birch']],
    ['token.getPosition() === 0', ['oak']],
    ['Character.isUpperCase(token.term.charAt(0))', ['Birch']],
    ["token.term.charAt(1) == (char) 'a'", ['oak']],
    ['token.term.toString() =~ /b|\\//i', ['Birch']],
    ['token.term.toString() ==~ /\\d|oak/', ['oak']],
    ['/\\d+/.matcher(token.term).matches()', ['42']],
    ["/* all */ def word = token.term.toString(); // but\n return !word.endsWith('k');", ['Birch', '42']],
    ['int n = token.endOffset; if (n < 4) { n = 9 } else if (n > 9) return false; n == 9', ['oak', 'Birch']],
    ['if (token.position == 1) { true }', ['Birch']],
  ].map(([source, terms]) => [source, request(source, 'oak Birch 42'), terms]),
);

expectTerms(
  [
    ['-7 / 2', '-3'],
    ['-7 % 2', '-1'],
    ['2147483647 + 1', '-2147483648'],
    ['2147483647 + 1L', '2147483648'],
    ['9223372036854775807L * 3', '9223372036854775805'],
    ['7 / 2.0 + 010 + 0x10', '27.5'],
    ['1e7', '1.0E7'],
    ['(int) 1e20', '2147483647'],
    ['true ? 1 : 2.0', '1.0'],
    ["1 + 2 + 'a' + 1 + null + (char) 98", '3a1nullb'],
    ['[1L].contains(1)', 'false'],
    ["'Maß'.toUpperCase()", 'MASS'],
    ["'ΦΩΣ ΣΑΣ-Α Σ İ'.toLowerCase(Locale.ROOT)", 'φως σασ-α σ i\u0307'],
    ["'ab'.replace('', '$')", '$a$b$'],
  ].map(([source, text]) => [`${source} is ${text}`, request(`'' + (${source}) == '${text}'`, 'oak'), ['oak']]),
);

test.each([
  ['params.size > 1', '[params] has no [size]'],
  ["token.term.contains('a')", 'call toString() first'],
  ['token.term =~ /a/', 'cannot cast from [CharSequence] to [String]'],
  ["token.term.charAt(0) == 'a'", "(char) 'a'"],
  ['token.postion > 0', '[postion] of [Token]'],
  ['token.position', 'cannot cast from [int] to [boolean]'],
  ['for (;;) {}', '[for] is not supported'],
  ['token.term.chars().count() > 1', '[chars/0]'],
  ['return true; false', 'unreachable'],
  ["'a' =~ /(/", 'at character 8'],
  ['0xff > 1', 'in decimal'],
  ['int String = 1; true', 'names a type'],
  ['', 'expected a statement'],
  [`${'('.repeat(20_000)}true`, 'levels deep'],
  [`${'!'.repeat(20_000)}true`, 'levels deep'],
  [`true${'||true'.repeat(10_000)}`, 'levels deep'],
  [`${'if(1<2)'.repeat(9000)}true`, 'levels deep'],
])('refuses script %# when it is compiled', (source, reason) => {
  const refusal = refusalOf(() => compile(source));
  expect(refusal).toMatch(/^script_exception: compile error/);
  expect(refusal).toContain(reason);
});

test.each([
  ['token.term.charAt(3) > 0', 'index 3'],
  ['1 / token.position > 0', 'division by zero'],
  ['String none; none.isEmpty()', 'null'],
  ["(String) token.term == 'oak'", 'cannot cast the term'],
  [`String s = 'ab'; ${'s = s + s;'.repeat(40)} true`, 'added characters'],
])('fault %# at run time is a 400', (source, reason) => {
  compile(source);
  expect(() => run(source)).toThrow(expect.objectContaining({ status: 400, message: expect.stringContaining(reason) }));
});

test('each token is charged to the budget', () => {
  const tester = tokenTester(compile('token.position >= 0'), new Budget({ steps: 1000, tokens: 1000, text: 0 }));
  expect(() => Array.from({ length: 1000 }, () => tester(createToken('oak', 0, 3)))).toThrow('work limit');
});

test('any script gives an answer or an AnalysisError', () => {
  const words = (text) => fc.constantFrom(...text.split(' '));
  const atom = words("token token.term token.type token.position 0 -1 7L 0.5 1e999 'a' '' null true /a/ x []");
  const operator = words('+ - * / % < == != === && || =~ ==~ =');
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      atom,
      fc.tuple(tie('expression'), operator, tie('expression')).map((parts) => `(${parts.join(' ')})`),
      fc.tuple(words('- ! (int) (long) (char) (String) (Object)'), tie('expression')).map((parts) => parts.join('')),
      fc
        .tuple(tie('expression'), words('charAt contains equals substring matcher'), tie('expression'))
        .map(([receiver, name, argument]) => `(${receiver}).${name}(${argument})`),
    ),
  }));
  const source = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc
      .array(fc.oneof(atom, operator, words('( ) [ ] { } ; , . ? : if else return def /* // " \\ 09 0x')))
      .map((parts) => parts.join(' ')),
    fc.tuple(atom, expression).map(([first, value]) => `def x = ${first}; '' + ${value} == 'a'`),
  );
  let answered = 0;
  const property = fc.property(source, (text) => {
    try {
      expect(run(text)).toBeTypeOf('boolean');
      answered++;
    } catch (error) {
      if (!(error instanceof AnalysisError)) throw error;
    }
  });
  fc.assert(property, fuzzRuns(1, 5000));
  expect(answered).toBeGreaterThan(200);
});
