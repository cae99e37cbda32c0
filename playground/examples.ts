import { type Chain, INITIAL_STATE, type Stage, type State } from './state.ts';

interface Example {
  readonly title: string;
  readonly state: Partial<State>;
}

function chain(tokenizer: Stage['definition'], ...filters: Stage['definition'][]): Chain {
  return {
    char_filter: [],
    tokenizer: { definition: tokenizer },
    filter: filters.map((definition) => ({ definition })),
  };
}

function analyzing(title: string, text: string, analyzer: Chain): Example {
  return { title, state: { view: 'analyze', analyze: { ...INITIAL_STATE.analyze, text, analyzer } } };
}

const SHOP_SETTINGS = `PUT /shop
{
  "settings": {
    "analysis": {
      "filter": {
        "furniture": { "type": "synonym_graph", "synonyms_path": "furniture.txt" }
      },
      "analyzer": {
        "names": { "tokenizer": "standard", "filter": ["lowercase"] },
        // Synonyms apply to queries only, so they can change without a reindex.
        "queries": { "tokenizer": "standard", "filter": ["lowercase", "furniture"] }
      }
    }
  },
  "mappings": {
    "properties": {
      "name": { "type": "text", "analyzer": "names", "search_analyzer": "queries" }
    }
  }
}`;

export const EXAMPLES: readonly Example[] = [
  { title: 'English: markup and stems', state: { view: 'analyze', analyze: INITIAL_STATE.analyze } },
  analyzing(
    'English: a graph of synonyms',
    'Cheap NYC hotels with wifi',
    chain('standard', 'lowercase', {
      type: 'synonym_graph',
      synonyms: ['nyc, new york city', 'wifi, wireless internet'],
    }),
  ),
  analyzing(
    'German: compounds',
    'Die Fahrradschlösser liegen vor der Haustür',
    chain(
      'standard',
      'lowercase',
      { type: 'stop', stopwords: '_german_' },
      { type: 'dictionary_decompounder', word_list: ['fahrrad', 'schlösser', 'haus', 'tür'] },
      'german_normalization',
      { type: 'stemmer', language: 'light_german' },
    ),
  ),
  analyzing(
    'Japanese: base forms',
    '昨日、駅前の本屋で新しい辞書を買いました',
    chain('kuromoji_tokenizer', 'kuromoji_baseform', 'kuromoji_part_of_speech', 'ja_stop'),
  ),
  analyzing(
    'Korean: morphemes',
    '동생이 도서관에서 요리책을 빌렸습니다',
    chain('nori_tokenizer', 'nori_part_of_speech'),
  ),
  analyzing('Chinese: words', '我们周末去公园骑自行车', chain('smartcn_tokenizer')),
  analyzing(
    'Arabic: normalized and stemmed',
    'قرأ الطلابُ الكتبَ الجديدة في المكتبة',
    chain('standard', { type: 'stop', stopwords: '_arabic_' }, 'arabic_normalization', {
      type: 'stemmer',
      language: 'arabic',
    }),
  ),
  analyzing(
    'Thai: words without spaces',
    'พรุ่งนี้เราจะไปซื้อผลไม้ที่ตลาด',
    chain('thai', { type: 'stop', stopwords: '_thai_' }),
  ),
  {
    title: 'An index with a synonyms file',
    state: {
      view: 'analyze',
      analyze: { ...INITIAL_STATE.analyze, text: 'Oak nightstand', analyzer: 'queries' },
      match: { ...INITIAL_STATE.match, field: 'name', text: 'Oak bedside table', query: 'nightstand' },
      index: {
        settings: SHOP_SETTINGS,
        files: [{ path: 'furniture.txt', text: 'nightstand, bedside table\nsofa, couch\n' }],
      },
    },
  },
];
