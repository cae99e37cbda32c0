import { decodeUtf8 } from '../../encoding.ts';
import { invalid, quote } from '../../errors.ts';
import { ownValue } from '../../json.ts';
import type { ChunkDecoder } from '../../packs/cache.ts';
import type { Run } from '../../pipeline/stage.ts';
import type { CollationMeta, LocaleCollation } from './layout.ts';
import { type LocaleId, parseLocaleId } from './locale-id.ts';
import { PACK } from './pack.generated.ts';
import { packMeta } from './pack.ts';
import { lastPrimaryOf, reorderScripts, VARIABLE_GROUPS } from './reordering.ts';
import { type CollationSettings, STRENGTHS } from './settings.ts';

const TEXT: ChunkDecoder<string> = { decode: decodeUtf8, growth: 2 };

type LocaleData = CollationMeta['locales'][string];

const joined = (...parts: string[]): string => parts.filter((part) => part !== '').join('_');

/** The ids under which ICU looks for a collator: it only ever drops the last part. None has more than one variant. */
function truncationsOf({ language, script, region, variants }: LocaleId): string[] {
  const varied = variants.length === 0 ? [] : [`${joined(language, script)}_${region}_${variants[0]}`];
  return [...varied, joined(language, script, region), joined(language, script), language];
}

/** The ids under which it looks for rules to import, where a region may imply a script. */
function parentsOf({ language, script, region }: LocaleId, { likelyScripts }: CollationMeta): string[] {
  if (region === '') return [];
  const likely = ownValue(likelyScripts, joined(language, region)) ?? ownValue(likelyScripts, language) ?? 'Latn';
  return script === '' || script === likely ? [joined(language, region), joined(language, likely)] : [];
}

function dataOf(ids: readonly string[], { locales }: CollationMeta): LocaleData {
  return locales[ids.find((id) => ownValue(locales, id)) ?? 'root'];
}

function collationOf([, types]: LocaleData, type: string, meta: CollationMeta): LocaleCollation | undefined {
  const index = ownValue(types, type) ?? ownValue(meta.locales.root[1], type);
  return index === undefined ? undefined : meta.collations[index];
}

/** The rules of a language tag's collation type, or of `standard` if it names none. No other type stands in. */
export function localeRules(tag: string, run: Run): string | undefined {
  const meta = packMeta(run);
  const locale = parseLocaleId(tag, meta);
  const data = dataOf(truncationsOf(locale).toSpliced(-2, 0, ...parentsOf(locale, meta)), meta);
  const collation = collationOf(data, locale.keywords.get('collation') ?? 'standard', meta);
  return collation && run.packs.chunk(PACK, collation.rules, TEXT);
}

/** The chunk with a locale's mappings, if it has any, and its settings. As in ICU, an unknown locale is the root. */
export function localeCollation(id: string, run: Run): { table?: string; settings: CollationSettings } {
  const meta = packMeta(run);
  const locale = parseLocaleId(id, meta);
  const type = locale.keywords.get('collation') ?? '';
  const data = dataOf(truncationsOf(locale), meta);
  const [defaultType] = data;
  const { table, settings, reorder } = [type, type.startsWith('search') ? 'search' : '', defaultType]
    .map((candidate) => collationOf(data, candidate, meta))
    .find((collation) => collation !== undefined) as LocaleCollation;
  if (!settings) throw invalid(`the collation ${quote(type)} serves only for [import] in [rules]`);

  const resolved = { ...meta.settings, ...settings, reordering: reorderScripts(reorder ?? [], run) };
  for (const [keyword, value] of locale.keywords) Object.assign(resolved, keywordSetting(keyword, value, run));
  return { table, settings: resolved };
}

function keywordSetting(keyword: string, value: string, run: Run): Partial<CollationSettings> {
  const oneOf = <const Choice extends string>(...choices: Choice[]): Choice => {
    if (choices.includes(value as Choice)) return value as Choice;
    throw invalid(`the locale's keyword [${keyword}] cannot be ${quote(value)}; use one of ${choices.join(', ')}`);
  };
  const isYes = (): boolean => oneOf('yes', 'no') === 'yes';
  switch (keyword) {
    case 'colstrength':
      return { strength: oneOf(...STRENGTHS) };
    case 'colbackwards':
      return { backwards: isYes() };
    case 'colcaselevel':
      return { caseLevel: isYes() };
    case 'colcasefirst': {
      const first = oneOf('no', 'lower', 'upper');
      return { caseFirst: first === 'no' ? 'off' : first };
    }
    case 'colalternate':
      return { shifted: oneOf('non-ignorable', 'shifted') === 'shifted' };
    case 'colnormalization':
      return { normalization: isYes() };
    case 'colnumeric':
      return { numeric: isYes() };
    case 'colreorder':
      return { reordering: reorderScripts(value.split('-'), run) };
    case 'kv':
      return { variableTop: lastPrimaryOf(oneOf(...VARIABLE_GROUPS), run) };
    case 'colhiraganaquaternary':
    case 'variabletop':
      throw invalid(`ICU does not take the keyword [${keyword}] in a locale; use the filter's own option`);
    default:
      return {};
  }
}
