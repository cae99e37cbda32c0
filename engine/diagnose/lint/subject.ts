import type { CompileContext } from '../../component/context.ts';
import { groupsUnder, type Settings } from '../../component/settings.ts';
import { didYouMean, quote } from '../../errors.ts';
import { isJsonObject, type Json, type JsonObject } from '../../json.ts';
import { AnalyzerCompiler } from '../../settings/analyzer-compiler.ts';
import { createContext } from '../../settings/compile-context.ts';
import { readSettings } from '../../settings/settings-json.ts';
import { STAGE_KINDS } from '../../settings/stage-compiler.ts';
import type { Workspace } from '../workspace.ts';
import type { Problems } from './problems.ts';

export const KINDS = [...STAGE_KINDS, 'analyzer', 'normalizer'] as const;
export type Kind = (typeof KINDS)[number];

/** What the checks look at, and where they report. */
export interface Subject {
  readonly definitions: Record<Kind, ReadonlyMap<string, Settings>>;
  readonly mappings: JsonObject;
  readonly compiler: AnalyzerCompiler;
  readonly context: CompileContext;
  readonly problems: Problems;
}

const MAX_SETTINGS_TRIED = 100;

const isKind = (name: string): name is Kind => (KINDS as readonly string[]).includes(name);

/** Reads as much of the index as can be read, and reports the rest. */
export async function readSubject(body: JsonObject, outer: Workspace, problems: Problems): Promise<Subject> {
  const [base] = await outer.with({ files: body.files });
  const withSettings = await readableSettings(underAnalysis(body.settings), base, problems);
  let workspace = withSettings ?? base;
  if (withSettings && body.mappings !== undefined) {
    // Mappings are read in the light of the settings that come with them, so those are given again.
    const both = { settings: Object.fromEntries(withSettings.definition?.settings ?? []), mappings: body.mappings };
    workspace = (await problems.attempt('invalid_mapping', 'mappings', () => layOver(base, both))) ?? workspace;
  }

  const settings = wellPlaced(workspace.definition?.settings ?? new Map(), problems);
  const definitions = KINDS.map((kind) => [kind, groupsUnder(settings, `index.analysis.${kind}`)]);
  return {
    definitions: Object.fromEntries(definitions),
    mappings: workspace.definition?.mappings ?? {},
    compiler: new AnalyzerCompiler(settings, workspace.resources),
    context: createContext(settings, workspace.resources),
    problems,
  };
}

/** People often paste only what stands inside `analysis`. */
function underAnalysis(settings: Json | undefined): Json | undefined {
  if (!isJsonObject(settings)) return settings;
  const place = (key: string): string => (isKind(key.split('.', 1)[0]) ? `analysis.${key}` : key);
  return Object.fromEntries(Object.entries(settings).map(([key, value]) => [place(key), value]));
}

const layOver = async (base: Workspace, part: JsonObject): Promise<Workspace> => (await base.with(part))[0];

/** If the settings are refused as a whole, each one outside `analysis` is tried alone, and kept if it is sound. */
async function readableSettings(
  settings: Json | undefined,
  base: Workspace,
  problems: Problems,
): Promise<Workspace | undefined> {
  const attempt = <Value>(work: () => Value | Promise<Value>) => problems.attempt('invalid_settings', 'settings', work);
  const whole = await attempt(() => layOver(base, { settings }));
  if (whole || !isJsonObject(settings)) return whole;
  const flat = await attempt(() => readSettings(settings));
  if (!flat) return undefined;
  const sound = [...flat].filter(([key]) => key.startsWith('index.analysis.'));
  const others = [...flat].filter(([key]) => !key.startsWith('index.analysis.')).slice(0, MAX_SETTINGS_TRIED);
  for (const [key, value] of others) {
    if (await attempt(() => layOver(base, { settings: { [key]: value } }))) sound.push([key, value]);
  }
  return attempt(() => layOver(base, { settings: Object.fromEntries(sound) }));
}

/** The settings without those under `analysis` that belong to no component. */
function wellPlaced(settings: Settings, problems: Problems): Settings {
  const kept = new Map(settings);
  for (const key of settings.keys()) {
    if (!key.startsWith('index.analysis.')) continue;
    const [, , kind, , option] = key.split('.', 5);
    if (!isKind(kind)) {
      const mend = didYouMean(kind, KINDS) || `; move what it holds under one of ${KINDS.join(', ')}`;
      problems.add('unknown_option', 'settings', `[analysis] has no section ${quote(kind)}, so it is ignored${mend}`);
    } else if (option === undefined) {
      problems.add('invalid_settings', 'settings', `${quote(key)} must be a named object, such as {"type": "…"}`);
      kept.delete(key);
    }
  }
  return kept;
}
