import { expectTerms } from '../../../support/examples.ts';

expectTerms([
  ['cjk folds widths before it pairs', { analyzer: 'cjk', text: 'ｶﾞﾗｽ窓 The ＷＥＢ' }, ['ガラ', 'ラス', 'ス窓', 'web']],
  ['chinese gives single characters', { analyzer: 'chinese', text: '河面 The Fog' }, ['河', '面', 'fog']],
]);
