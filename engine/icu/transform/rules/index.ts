export { ruleTransform } from './apply.ts';
export type { Direction } from './model.ts';
export { type ParsedRules, parseTransformRules, type RuleStep } from './parse.ts';
export { decodeRulePass, encodeRulePass, type RulePass } from './pass.ts';
