import fc from 'fast-check';
import { test } from 'vitest';
import { runRequest } from '../../support/engine.ts';
import { fuzzRuns } from '../../support/fuzz.ts';
import { expectNoCrash, mutatedText } from '../../support/mutations.ts';

const filter = (type, options) => ({
  tokenizer: 'whitespace',
  filter: [{ type, ...options }],
  text: 'old oaks unoaks treetop oak',
});
const japanese = (option) => ({
  tokenizer: { type: 'kuromoji_tokenizer', [option]: 'rules' },
  text: '森林公園の木',
  explain: true,
});
const korean = (option) => ({
  tokenizer: { type: 'nori_tokenizer', [option]: 'rules' },
  text: '달빛정원은',
  explain: true,
});

const HUNSPELL = {
  'hunspell/zz/zz.aff':
    'SET UTF-8\nFLAG UTF-8\nIGNORE x\nNEEDAFFIX N\nICONV 1\nICONV q k\nPFX U Y 1\nPFX U 0 un .\nSFX S Y 2\nSFX S 0 s/U [^s]\nSFX S y ies y\n',
  'hunspell/zz/zz.dic': '3\noak/SU\nold st:age\ntree\\/top/N po:noun\n',
};
const PATTERNS =
  '<?xml version="1.0" encoding="utf-8"?><hyphenation-info><hyphen-min before="2" after="2"/><classes>eE oO pP rR tT</classes>' +
  '<exceptions>tree-top o<hyphen pre="a"/>k</exceptions><patterns>e1t .t2r &#111;3p.</patterns></hyphenation-info>';

// A row is [format, request, valid content, its path]. The other hunspell file stays whole.
const FORMATS = [
  [
    'Solr synonyms',
    filter('synonym_graph', { synonyms_path: 'rules' }),
    '# a\noak, old tree\nold oaks => a\\,b, wood\n',
  ],
  [
    'WordNet',
    filter('synonym', { synonyms_path: 'rules', format: 'wordnet' }),
    "s(100000001,1,'oak',n,1,0).\ns(100000001,2,'o''k',n,1,0).\n",
  ],
  [
    'mappings',
    { char_filter: [{ type: 'mapping', mappings_path: 'rules' }], tokenizer: 'keyword', text: 'oak a' },
    'oa => \\u00e5\n\\t => \nk=>ck\n',
  ],
  ['stemmer overrides', filter('stemmer_override', { rules_path: 'rules' }), 'oaks, unoaks => oak\n'],
  ['character types', filter('word_delimiter_graph', { type_table_path: 'rules' }), 'o => DIGIT\n\\u002C => ALPHA\n'],
  ['stop words', filter('stop', { stopwords_path: 'rules' }), '# a\nold\noak\n'],
  [
    'Japanese user words',
    japanese('user_dictionary'),
    '# a\n森林公園,森林 公園,シンリン コウエン,名詞\n"木",木,キ,名詞\n',
  ],
  ['Korean user words', korean('user_dictionary'), '# a\n달빛정원 달빛 정원\n달빛\n'],
  [
    'Japanese MeCab rows',
    japanese('mecab_dictionary'),
    '森林公園,1288,1288,-500,名詞,固有名詞,一般,*,*,*,*,*,*\n木,,,,名詞,一般,*,*,*,*,木,キ,キ\n',
  ],
  [
    'Korean MeCab rows',
    korean('mecab_dictionary'),
    '달빛정원,,,,NNP,지명,T,달빛정원,Compound,*,*,달빛/NNG/*+정원/NNG/*\n',
  ],
  ...Object.entries(HUNSPELL).map(([path, content]) => [path, filter('hunspell', { locale: 'zz' }), content, path]),
  [
    'hyphenation patterns',
    filter('hyphenation_decompounder', { hyphenation_patterns_path: 'rules', word_list: ['top'] }),
    PATTERNS,
  ],
];

for (const [format, request, content, path = 'rules'] of FORMATS) {
  test(`${format}: a mutated or random file is used or refused`, () => {
    const files = fc.oneof({ weight: 5, arbitrary: mutatedText([content]) }, fc.uint8Array({ maxLength: 60 }));
    return expectNoCrash(
      files,
      (file) => runRequest(request, { files: { ...HUNSPELL, [path]: file } }),
      fuzzRuns(7, 100),
    );
  });
}
