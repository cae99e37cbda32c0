import { file, list } from '../../component/options.ts';
import { badRule, type Rule, readRules } from '../../component/rules.ts';
import type { Settings } from '../../component/settings.ts';
import { quote } from '../../errors.ts';
import { parseUserDictionary as parseJapanese } from '../../japanese/user-dictionary.ts';
import { parseUserDictionary as parseKorean } from '../../korean/user-dictionary.ts';
import { typeOf } from './options.ts';
import type { ProblemCode, Severity } from './problems.ts';
import type { Subject } from './subject.ts';

const JAPANESE_TYPES = ['kuromoji_tokenizer', 'kuromoji', 'kuromoji_completion'];
const KOREAN_TYPES = ['nori_tokenizer', 'nori'];

/** Reports each bad line of a Japanese or Korean user dictionary. If one is fatal, gives the definition without it. */
export async function checkUserDictionary(label: string, definition: Settings, subject: Subject): Promise<Settings> {
  const { context, problems } = subject;
  const type = typeOf(definition);
  const isJapanese = JAPANESE_TYPES.includes(type);
  if (!isJapanese && !KOREAN_TYPES.includes(type)) return definition;
  const inline = list(undefined).read(definition, 'user_dictionary_rules');
  const path = file().read(definition, 'user_dictionary');
  const rules = (await problems.attempt('invalid_component', label, () => readRules(context, inline, path))) ?? [];

  let isFatal = false;
  const report = (code: ProblemCode, rule: Rule, cause: string, severity: Severity = 'error'): void => {
    isFatal ||= severity === 'error';
    const { message, location } = badRule(rule, cause);
    problems.add(code, label, message, location, severity);
  };
  if (isJapanese) {
    const lenient = definition.get('lenient') === 'true';
    parseJapanese(rules, ({ rule, cause, isDuplicate }) => {
      if (!isDuplicate) report('malformed_rule', rule, cause);
      else if (!lenient) report('duplicate_rule', rule, cause);
      else
        report('duplicate_rule', rule, '[lenient] drops it, since an earlier line has its term; remove one', 'warning');
    });
  } else {
    parseKorean(
      rules,
      (rule, cause) => report('malformed_rule', rule, cause),
      (rule, word) =>
        report(
          'duplicate_rule',
          rule,
          `it is ignored, since an earlier line has ${quote(word)}; remove one`,
          'warning',
        ),
    );
  }
  return isFatal ? new Map([...definition].filter(([key]) => !key.startsWith('user_dictionary'))) : definition;
}
