import { expectAttributes, expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const predicate = (script) => ({ type: 'predicate_token_filter', script });
const chain = (script, ...before) => ({ tokenizer: 'whitespace', filter: [...before, predicate(script)] });

expectTokens([
  [
    'leaves gaps, also at the end of a value',
    { ...chain({ source: 'token.term.length() > 3' }), text: ['oak birch elm', 'alder'] },
    ['birch 4-9 word @1', 'alder 14-19 word @103'],
  ],
]);

expectTerms([
  [
    'counts positions anew in each value',
    { ...chain({ source: 'token.position == 1' }), text: ['oak elm ash', 'fir yew'] },
    ['elm', 'yew'],
  ],
  [
    'counts the gaps of earlier filters',
    { ...chain({ source: 'token.position == 2' }, 'stop'), text: 'oak and elm ash' },
    ['elm'],
  ],
  [
    'sees stacked tokens and keywords',
    {
      ...chain({ source: 'token.keyword || token.positionIncrement > 0' }, 'keyword_repeat', 'porter_stem'),
      text: 'oaks',
    },
    ['oaks'],
  ],
  [
    'reads params as numbers, booleans, strings and lists',
    {
      ...chain({
        source: `token.term.length() >= params.least && params['on'] && !token.term.toString().endsWith(params.get('end'))
          && !params.banned.contains(token.term.toString())`,
        params: { least: 4, on: true, end: '7', banned: ['birch'] },
      }),
      text: 'oak birch alder pine7',
    },
    ['alder'],
    { oursOnly: true },
  ],
  [
    'takes the old name of the source, a language and params',
    { ...chain({ inline: 'true', lang: 'painless', params: { size: 1 } }), text: 'oak' },
    ['oak'],
  ],
]);

expectAttributes([
  [
    'shows the keyword attribute',
    { ...chain({ source: 'true' }), text: 'oak', attributes: ['keyword'] },
    [{ token: 'oak', keyword: false }],
  ],
]);

expectRefusals([
  ['needs a script', chain(undefined), 'must be an object with a [source]'],
  ['refuses the short form', chain('true'), 'must be an object with a [source]'],
  ['refuses a stored script', chain({ id: 'short' }), 'stored scripts'],
  ['refuses two sources', chain({ source: 'true', id: 'short' }), 'only one of [source] and [id]'],
  ['refuses another language', chain({ source: 'true', lang: 'groovy' }), '[groovy] is not supported'],
  ['refuses an unknown field', chain({ sorce: 'true' }), 'did you mean [source]'],
]);
