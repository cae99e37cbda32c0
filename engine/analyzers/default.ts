import { defineAnalyzer } from '../component/define.ts';
import { standardAnalyzer } from './standard.ts';

export const defaultAnalyzer = defineAnalyzer({
  ...standardAnalyzer,
  name: 'default',
  summary: 'The standard analyzer, unless an index defines one of this name.',
});
