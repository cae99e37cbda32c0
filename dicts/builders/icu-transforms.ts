import { packagedChunks } from '../../cli/pack-files.ts';
import { Budget, RUN_LIMITS } from '../../engine/budget.ts';
import {
  CASE_CHUNK,
  type CaseMapping,
  SIMPLE_CASE,
  type StoredCases,
} from '../../engine/icu/transform/built-in/case-tables.ts';
import { LOCALES_CHUNK, type StoredRegistry } from '../../engine/icu/transform/pack.ts';
import { propertySet } from '../../engine/icu/unicode-set/index.ts';
import { createChunkCache } from '../../engine/packs/cache.ts';
import { PackReader } from '../../engine/packs/reader.ts';
import type { Run } from '../../engine/pipeline/stage.ts';
import { codePointAt, lowerCase } from '../../engine/text/strings.ts';
import { exportRows, type RowsOf, rowsByKind } from '../java.ts';
import { encodeJson, publishPack } from '../pack.ts';
import { PlanWriter } from '../transforms/plan-writer.ts';
import { SourceRegistry } from '../transforms/source-registry.ts';

function readRows(): RowsOf {
  const rows = exportRows('IcuTransforms', { jars: ['icu4j'] }).map((row) => row.map(decodeURIComponent));
  return rowsByKind(rows);
}

/** A row is a letter, and then its lower, upper, title and folded case. */
function storeCases(rows: readonly string[][], run: Run): StoredCases {
  const differences = (mapping: CaseMapping, column: number) =>
    rows
      .map((row) => [codePointAt(row[0], 0), row[column]] as const)
      .filter(([codePoint, mapped]) => mapped !== String.fromCodePoint(SIMPLE_CASE[mapping](codePoint)));
  return {
    cased: propertySet('Cased', undefined, run),
    ignorable: propertySet('Case_Ignorable', undefined, run),
    differences: {
      lower: differences('lower', 1),
      upper: differences('upper', 2),
      title: differences('title', 3),
      fold: differences('fold', 4),
    },
  };
}

function storeLocales(rows: readonly string[][]): Record<string, string> {
  const locales: Record<string, string> = {};
  for (const [locale, script] of rows) locales[script] = `${locales[script] ?? ' '}${lowerCase(locale)} `;
  return locales;
}

export async function build(): Promise<void> {
  const rows = readRows();
  const packs = new PackReader(createChunkCache(), packagedChunks);
  const run = { packs, budget: new Budget({ ...RUN_LIMITS, steps: Infinity }) };
  const registry = new SourceRegistry(rows, run);
  const writer = new PlanWriter();

  const entries: Record<string, StoredRegistry['entries'][string]> = {};
  // What Any-Latin uses comes first, so that it shares few chunks.
  const toLatin = registry.scripts().map((script) => lowerCase(`${script}-Latin`));
  for (const id of new Set(['latin-ascii', ...toLatin, ...registry.ids()])) {
    const entry = await packs.run(() => registry.entry(id));
    if (entry) entries[id] = 'action' in entry ? writer.add(entry) : entry;
  }

  const meta: StoredRegistry = {
    listed: registry.listed(),
    scripts: registry.scripts(),
    scriptNames: Object.fromEntries(registry.scriptNames),
    scriptTargets: [...registry.scriptTargets],
    entries,
    ...writer.tables(),
  };
  const chunks = [
    [CASE_CHUNK, encodeJson(await packs.run(() => storeCases(rows('case'), run)))] as const,
    [LOCALES_CHUNK, encodeJson(storeLocales(rows('locale')))] as const,
    ...writer.chunks(),
  ];
  await publishPack(
    'icu-transforms',
    { meta, chunks },
    { builder: 'icu-transforms', module: 'engine/icu/transform/pack.generated.ts' },
  );
}
