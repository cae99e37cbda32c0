import { defineFilter } from '../component/define.ts';
import { KEYWORD } from '../pipeline/attributes.ts';
import { keepTokens } from '../pipeline/filter-shapes.ts';
import { compileTokenScript, SCRIPT_OPTION, tokenTester } from '../script/token-script.ts';

export const predicateTokenFilter = defineFilter({
  name: 'predicate_token_filter',
  summary: 'Keeps the tokens for which a Painless script gives true.',
  options: { script: SCRIPT_OPTION },
  example: { script: { source: 'token.term.length() > 2' } },
  attributes: [KEYWORD],
  compile: ({ script }) => compileTokenScript(script),
  create: (script) => (stream, run) => keepTokens(tokenTester(script, run.budget))(stream, run),
});
