import { quote } from '../errors.ts';
import { isJsonObject, type Json, type JsonObject } from '../json.ts';
import { withoutIndexName } from '../settings/index-definition.ts';
import { readSettings } from '../settings/settings-json.ts';
import { NOTHING_DEFINED } from './components.ts';
import { modernizeMappingsIn } from './mappings.ts';
import { HTML_ANALYZER } from './renames.ts';
import { modernizeSettings } from './settings.ts';
import { noting, type Warn } from './warn.ts';

/** Until 7.0 other keys were passed over, so that projects keep an index template and an index in one file. */
const UNUSED_KEYS = [
  'warmers',
  'order',
  'template',
  'index_patterns',
  'version',
  'priority',
  '_meta',
  'allow_auto_create',
  'composed_of',
  'ignore_missing_component_templates',
  'deprecated',
  'lifecycle',
  'data_stream_options',
];
/** How settings start. Any other key is left for the parser to refuse, since it is more likely a mistyped section. */
const SETTING =
  /^(?:(?:index|analysis|analyze|similarity|mapping|mapper|refresh_interval|auto_expand_replicas|codec|store|translog|merge|routing|blocks|query|search|sort|knn)(?:\.|$)|number_of_|max_)/;

/** The body of `PUT /{index}` in its current spelling. A current one comes back as the same object. */
export function modernizeIndexBody(body: JsonObject, outerWarn: Warn): JsonObject {
  const { warn, warnings } = noting(outerWarn);
  const sections = sortIntoSections(withoutIndexName(body), warn);
  const { settings: givenSettings = {}, mappings: givenMappings } = sections;
  if (!isJsonObject(givenSettings)) return body;

  let { settings, isDefined } = modernizeSettings(givenSettings, { warn, isDefined: NOTHING_DEFINED });
  const namedAnalyzers = new Set<string>();
  const mappings = isJsonObject(givenMappings)
    ? modernizeMappingsIn(givenMappings, { warn, isDefined, namedAnalyzers })
    : givenMappings;
  if (namedAnalyzers.has(HTML_ANALYZER.name) && !isDefined('analyzer', HTML_ANALYZER.name)) {
    warn(HTML_ANALYZER.warning);
    settings = { ...settings, [`index.analysis.analyzer.${HTML_ANALYZER.name}`]: HTML_ANALYZER.chain };
  }
  return warnings.size === 0 ? body : { ...sections, settings, ...(mappings !== undefined && { mappings }) };
}

function warnOfUnused(key: string, warn: Warn): void {
  warn(`${quote(key)} is no part of an index and is ignored`);
}

function sortIntoSections(body: JsonObject, warn: Warn): JsonObject {
  const sections = new Map<string, Json | undefined>();
  const looseSettings: [string, Json | undefined][] = [];
  for (const [key, value] of Object.entries(body)) {
    if (key === 'template' && isJsonObject(value)) {
      warn('the index is read from [template]; put its sections at the top of the body');
      for (const [name, section] of Object.entries(value)) {
        if (UNUSED_KEYS.includes(name)) warnOfUnused(name, warn);
        else sections.set(name, section);
      }
    } else if (UNUSED_KEYS.includes(key)) {
      warnOfUnused(key, warn);
    } else if (SETTING.test(key) && !(key === 'mapping' && isJsonObject(value) && 'properties' in value)) {
      warn('settings at the top of the body are an old form; put them under [settings]');
      looseSettings.push([key, value]);
    } else {
      sections.set(key, value);
    }
  }
  const settings = sections.get('settings') ?? {};
  if (looseSettings.length > 0 && isJsonObject(settings)) {
    // Read apart, so that `analysis` in one place does not hide `analysis` in the other.
    const both = [...readSettings(Object.fromEntries(looseSettings)), ...readSettings(settings)];
    sections.set('settings', Object.fromEntries(both));
  }
  return Object.fromEntries(sections);
}
