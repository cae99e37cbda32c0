import { expectAttributes, expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const SPLIT = { type: 'word_delimiter_graph', catenate_all: true };
const FOLD = { type: 'asciifolding', preserve_original: true };
const stop = (...stopwords) => ({ type: 'stop', stopwords });
const chain = (text, before, options = {}, ...after) => ({
  tokenizer: 'whitespace',
  filter: [...before, { type: 'concatenate_graph', ...options }, ...after],
  text,
});

expectTokens([
  [
    'stacks the paths, each over the whole value',
    chain(['red-oak bark ', 'elm'], [SPLIT]),
    ['red oak bark 0-13 word @0', 'redoak bark 0-13 word @0', 'elm 14-17 word @101'],
  ],
  [
    'leaves no trailing gap',
    chain(['oak of', 'elm'], [stop('of')], { preserve_position_increments: true }),
    ['oak  0-6 word @0', 'elm 7-10 word @101'],
  ],
]);

expectTerms([
  ['gives nothing for no tokens', chain('of', [stop('of')], { preserve_position_increments: true }), []],
  ['closes gaps by default', chain('of oak of elm of', [stop('of')]), ['oak elm']],
  [
    'writes a separator for each gap on request',
    chain('of oak of elm of', [stop('of')], { token_separator: '/', preserve_position_increments: true }),
    ['/oak//elm/'],
  ],
  [
    'writes the gaps of a graph',
    chain('of big-red-oak of', [SPLIT, stop('of', 'red')], {
      token_separator: '/',
      preserve_position_increments: true,
    }),
    ['/big//oak/', '/bigredoak/'],
  ],
  ['joins without a separator', chain('red-oak bark', [SPLIT], { token_separator: '' }), ['redoakbark']],
  ['doubles a separator inside a term', chain('a$b c', [], { token_separator: '$' }), ['a$$b$c']],
  ['gives equal paths once', chain('oak elm', ['keyword_repeat']), ['oak elm']],
  ['puts a path after those that it begins', chain('oak', [{ type: 'edge_ngram', max_gram: 3 }]), ['oak', 'oa', 'o']],
  ['orders by code point', chain('𝒜ｚ', [{ type: 'ngram', max_gram: 1 }]), ['ｚ', '𝒜']],
  ['stops at the most expansions', chain('é è ê', [FOLD], { max_graph_expansions: 3 }), ['e e e', 'e e ê', 'e è e']],
  [
    'loses the paths through an empty term',
    chain('red-oak', [SPLIT, { type: 'pattern_replace', pattern: '^red$' }]),
    ['redoak'],
  ],
  [
    'reads the marks for a hole and a separator inside a term',
    chain('a_b=c', [
      { type: 'pattern_replace', pattern: '_', replacement: '\x1e' },
      { type: 'pattern_replace', pattern: '=', replacement: '\x1f' },
    ]),
    ['ab c'],
  ],
  ['writes only the low byte of a separator', chain('oak elm', [], { token_separator: '€' }), ['oak¬elm']],
  [
    'loses a term beside a hole when there is no separator',
    chain('an ash-tree', [SPLIT, stop('ash')], { token_separator: '', preserve_position_increments: true }),
    ['antree'],
  ],
  [
    'loses another for each hole before it',
    chain('an of ash-tree', [{ ...SPLIT, preserve_original: true }, stop('of', 'ash')], {
      token_separator: '',
      preserve_position_increments: true,
    }),
    ['antree'],
  ],
  [
    'reads the bytes that an earlier one wrote',
    chain('oak elm', [], {}, 'uppercase', 'concatenate_graph'),
    ['oak  elm'],
  ],
  [
    'takes a long graph',
    chain('oak '.repeat(10_000), ['keyword_repeat'], { max_graph_expansions: 10_000 }),
    ['oak '.repeat(10_000).trim()],
    { oursOnly: true },
  ],
  [
    'takes a graph just within its effort',
    chain('oak '.repeat(16), ['keyword_repeat'], { max_graph_expansions: 10 }),
    ['oak '.repeat(16).trim()],
  ],
]);

expectAttributes([
  [
    'drops the attributes of earlier stages',
    chain('a', ['keyword_repeat']),
    [{ token: 'a', bytes: '[61]', positionLength: 1, termFrequency: 1 }],
  ],
]);

expectRefusals([
  ['refuses a long separator', chain('oak', [], { token_separator: '--' }), '[token_separator] must be a single'],
  ['refuses no expansions', chain('oak', [], { max_graph_expansions: 0 }), '[max_graph_expansions] must be at least 1'],
  [
    'refuses a graph beyond its effort',
    chain('oak '.repeat(17), ['keyword_repeat'], { max_graph_expansions: 10 }),
    'too complex for a [max_graph_expansions] of 10',
  ],
  ['refuses endless paths', chain('é '.repeat(60), [FOLD], { max_graph_expansions: -1 }), /passed the .*limit/],
  [
    'refuses endless dead ends',
    chain(`${'é '.repeat(60)}x`, [FOLD, { type: 'pattern_replace', pattern: 'x' }]),
    'passed the work limit',
  ],
]);
