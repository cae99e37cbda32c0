import { ANALYZERS } from '../../catalog.ts';
import { type OptionSchema, text } from '../../component/options.ts';
import type { Settings } from '../../component/settings.ts';
import { didYouMean, quote } from '../../errors.ts';
import { CUSTOM_ANALYZER_OPTIONS } from '../../settings/analyzer-compiler.ts';
import { STAGE_COMPONENTS } from '../../settings/stage-compiler.ts';
import { labelOf } from './problems.ts';
import type { Kind, Subject } from './subject.ts';

const CHAIN_OPTIONS = ['char_filter', 'tokenizer', 'filter'];
const { char_filter, filter, tokenizer } = CUSTOM_ANALYZER_OPTIONS;
const NORMALIZER_OPTIONS = { char_filter, filter, tokenizer };
/** Of these lists and their `…_path`, the list wins. Of all other such pairs, the file does. */
const LISTS_THAT_WIN = ['stopwords', 'common_words', 'articles'];
const BEIDER_MORSE_OPTIONS = ['rule_type', 'name_type', 'languageset'];

export const typeOf = (definition: Settings): string => text('custom').read(definition, 'type');
export const isSynonymType = (type: string): boolean => type === 'synonym' || type === 'synonym_graph';

/** Reports a definition's misspelled, ignored and bad options, and gives it without the bad ones. */
export async function checkOptions(
  kind: Kind,
  name: string,
  definition: Settings,
  subject: Subject,
): Promise<Settings> {
  const { problems } = subject;
  const label = labelOf(kind, name);
  const type = typeOf(definition);
  const schema = await schemaOf(kind, type);
  if (!schema) return definition;

  for (const key of definition.keys()) {
    const [option] = key.split('.', 1);
    if (option === 'type' || Object.hasOwn(schema, option)) continue;
    if (kind === 'analyzer' && CHAIN_OPTIONS.includes(option)) {
      const message = `[${option}] is ignored, since the type ${quote(type)} has a chain of its own; set [type] to custom, or remove it`;
      problems.add('ignored_option', label, message);
    } else {
      const known = Object.keys(schema);
      const mend =
        didYouMean(option, known) || `; remove it${known.length > 0 ? `, or use one of ${known.join(', ')}` : ''}`;
      problems.add(
        'unknown_option',
        label,
        `the type ${quote(type)} has no option ${quote(option)}, so it is ignored${mend}`,
      );
    }
  }
  for (const message of idleOptions(type, schema, definition, subject)) problems.add('ignored_option', label, message);

  const sound = new Map(definition);
  for (const [option, { read }] of Object.entries(schema)) {
    try {
      read(definition, option);
    } catch (error) {
      problems.addRefusal('invalid_option', label, error);
      sound.delete(option);
    }
  }
  return sound;
}

async function schemaOf(kind: Kind, type: string): Promise<OptionSchema | undefined> {
  if (kind === 'normalizer') return type === 'lowercase' ? {} : NORMALIZER_OPTIONS;
  if (kind !== 'analyzer') return (await STAGE_COMPONENTS[kind].load(type))?.options;
  return type === 'custom' ? CUSTOM_ANALYZER_OPTIONS : (await ANALYZERS.load(type))?.options;
}

/** Options that the component knows, but that have no effect here. */
function* idleOptions(type: string, schema: OptionSchema, definition: Settings, subject: Subject): Generator<string> {
  const has = (option: string): boolean => Object.hasOwn(schema, option) && definition.has(option);
  for (const list of Object.keys(schema)) {
    const path = `${list}_path`;
    if (!has(list) || !has(path)) continue;
    const [winner, loser] = LISTS_THAT_WIN.includes(list) ? [list, path] : [path, list];
    yield `[${loser}] is ignored beside [${winner}]; merge the two into one`;
  }
  if (isSynonymType(type)) {
    if (has('synonyms') && has('synonyms_set'))
      yield '[synonyms_set] is ignored beside [synonyms]; merge the two into one';
    if (has('tokenizer'))
      yield '[tokenizer] is ignored, since the stages before the filter analyze its rules; remove it';
    if (has('ignore_case')) yield '[ignore_case] is ignored; remove it, and put [lowercase] before this filter';
    const named = text(undefined).read(definition, 'synonym_analyzer');
    const defined = subject.definitions.analyzer;
    if (named !== undefined && !defined.has(named) && !ANALYZERS.has(named)) {
      const mend = didYouMean(named, [...defined.keys(), ...ANALYZERS.keys()]) || '; define it, or remove the option';
      yield `[synonym_analyzer] is ignored, since there is no analyzer named ${quote(named)}${mend}`;
    }
  }
  if (type === 'phonetic') {
    if (!/^beider_?morse$/i.test(text('').read(definition, 'encoder'))) {
      for (const option of BEIDER_MORSE_OPTIONS.filter(has))
        yield `[${option}] serves only the encoder beider_morse; remove it`;
    } else if (definition.get('replace') === 'false') {
      yield '[replace] is ignored by the encoder beider_morse; to keep the original, put the filter in a [multiplexer]';
    }
  }
}
