import { defineAnalyzer } from '../../component/define.ts';

export const smartcnAnalyzer = defineAnalyzer({
  name: 'smartcn',
  summary: 'Splits Simplified Chinese into words, stems the English among them, and drops punctuation.',
  options: {},
  explainName: 'org.apache.lucene.analysis.cn.smart.SmartChineseAnalyzer',
  chain: () => ({ tokenizer: 'smartcn_tokenizer', filter: ['porter_stem', 'smartcn_stop'] }),
});
