import { encodeUtf8 } from '../../engine/encoding.ts';
import { COMMON } from '../../engine/icu/collation/elements.ts';
import {
  BLOCK_SIZE,
  type CollationMeta,
  type ContextRow,
  type Handle,
  type LocaleCollation,
  ORDER_CHUNK,
  type OrderArrays,
  ROOT_CHUNK,
  type RootArrays,
  type TableArrays,
} from '../../engine/icu/collation/layout.ts';
import { NUMBER_LEAD } from '../../engine/icu/collation/numbers.ts';
import { type CollationSettings, STRENGTHS } from '../../engine/icu/collation/settings.ts';
import type { Json } from '../../engine/json.ts';
import { encodeArrays } from '../../engine/packs/arrays.ts';
import { exportRows } from '../java.ts';
import { encodeJson, publishPack } from '../pack.ts';

type Rows = readonly (readonly string[])[];
type RowsOf = (kind: string) => Rows;
type Words = [primary: number, rest: number];
/** By first code point: rows of prefix, suffix and elements, in hexadecimal. */
type Mappings = Map<number, Rows>;

const ROOT = 'root/standard';
const PLAIN = COMMON * 0x10001;

const wordsOf = (hex: string): number[] => (hex.match(/.{8}/g) ?? []).map((word) => Number.parseInt(word, 16));
const textOf = (hex: string): string => Buffer.from(hex, 'hex').swap16().toString('utf16le');

function groupByFirst(rows: Rows): Map<string, Rows> {
  const groups = new Map<string, (readonly string[])[]>();
  for (const [key, ...rest] of rows) {
    if (!groups.get(key)?.push(rest)) groups.set(key, [rest]);
  }
  return groups;
}

export async function build(): Promise<void> {
  const kinds = groupByFirst(exportRows('Collations', { jars: ['icu4j'] }));
  const rowsOf: RowsOf = (kind) => kinds.get(kind) ?? [];
  if (Number(rowsOf('numeric')[0][0]) >>> 24 !== NUMBER_LEAD) throw new Error('the lead byte of numbers has moved');

  const mappingRows = groupByFirst(rowsOf('mapping'));
  const mappingsOf = (name: string): Mappings =>
    new Map([...groupByFirst(mappingRows.get(name) ?? [])].map(([first, rows]) => [Number(first), rows]));
  const settingsRows = new Map(rowsOf('settings').map(([name, ...row]) => [name, row]));
  const rootMappings = mappingsOf(ROOT);
  const rootSettings = readSettings(settingsRows.get(ROOT) as string[]);

  const [classBlocks, classes] = inBlocks(new Map(rowsOf('classes').map(([at, value]) => [Number(at), Number(value)])));
  const root: RootArrays = {
    ...buildTable(rootMappings),
    classBlocks,
    classes,
    compressible: Uint8Array.from(rowsOf('compressible'), ([flag]) => Number(flag === 'true')),
    rangeStarts: Uint16Array.from(rowsOf('range'), ([start]) => Number(start)),
  };
  const order = rowsOf('order').map(([hex]) => wordsOf(hex) as Words);
  const orderArrays: OrderArrays = {
    primaries: Uint32Array.from(order, ([primary]) => primary),
    rests: Uint32Array.from(order, ([, rest]) => rest),
  };

  const chunks = new Map([
    [ROOT_CHUNK, encodeArrays(root)],
    [ORDER_CHUNK, encodeArrays(orderArrays)],
  ]);
  const addChunk = (name: string, bytes: Uint8Array): string => {
    for (const [twin, content] of chunks) if (Buffer.compare(content, bytes) === 0) return twin;
    chunks.set(name, bytes);
    return name;
  };
  const collations = rowsOf('rules').map(([name, hex]): LocaleCollation => {
    const rules = addChunk(`${name}/rules`, encodeUtf8(textOf(hex)));
    const row = settingsRows.get(name);
    if (!row) return { rules };
    // ICU copies common letters into a tailoring for speed.
    const changed = [...mappingsOf(name)].filter(([first, rows]) => String(rows) !== String(rootMappings.get(first)));
    const settings = Object.entries(readSettings(row)).filter(
      ([key, value]) => String(value) !== String(rootSettings[key as keyof CollationSettings]),
    );
    return {
      table: changed.length === 0 ? undefined : addChunk(name, encodeArrays(buildTable(new Map(changed)))),
      rules,
      settings: Object.fromEntries(settings),
      reorder: row.at(-1) === '' ? undefined : row.at(-1)?.split(' '),
    };
  });

  const scripts = Object.fromEntries(
    rowsOf('script').map(([name, range]) => [name.toLowerCase().replaceAll('_', ''), Number(range)]),
  );
  const [lastCommonSecondary, secondaryBoundary, tertiaryBoundary] = rowsOf('boundaries')[0].map(Number);
  const firstImplicit = wordsOf((rootMappings.get(0x4e00) as Rows)[0][2]) as Words;
  const meta: CollationMeta = {
    settings: rootSettings,
    positions: findPositions(order, rootSettings.variableTop, root.rangeStarts[scripts.hani] * 0x10000, firstImplicit),
    boundaries: { lastCommonSecondary, secondaryBoundary, tertiaryBoundary },
    groups: rowsOf('group').map(([range]) => Number(range)),
    scripts,
    collations,
    ...readLocales(rowsOf),
  };
  await publishPack(
    'icu-collation',
    { meta: meta as unknown as Json, chunks },
    { builder: 'icu-collation', module: 'engine/icu/collation/pack.generated.ts' },
  );
}

function readSettings(row: readonly string[]): CollationSettings {
  const [strength, shifted, variableTop, backwards, caseLevel, caseFirst, normalization, numeric] = row;
  return {
    strength: STRENGTHS[Number(strength)] ?? 'identical',
    shifted: shifted === 'true',
    variableTop: Number(variableTop),
    backwards: backwards === 'true',
    caseLevel: caseLevel === 'true',
    caseFirst: caseFirst as CollationSettings['caseFirst'],
    normalization: normalization === 'true',
    numeric: numeric === 'true',
    reordering: [],
  };
}

function buildTable(mappings: Mappings): TableArrays {
  const elements: number[] = [];
  const known = new Map<string, Handle>();
  const handleOf = (hex: string): Handle => {
    const words = wordsOf(hex);
    if (words.length === 2 && words[1] === PLAIN && (words[0] & 0xff) === 0) return words[0];
    if (!known.has(hex)) {
      known.set(hex, (elements.length / 2) * 0x100 + words.length / 2);
      elements.push(...words);
    }
    return known.get(hex) as Handle;
  };
  const plain = new Map<number, Handle>();
  const contexts: ContextRow[] = [];
  for (const [first, rows] of mappings) {
    for (const [prefix, suffix, hex] of rows) {
      if (prefix === '' && suffix === '') plain.set(first, handleOf(hex));
      else contexts.push([first, textOf(prefix), textOf(suffix), handleOf(hex)]);
    }
  }
  const [blocks, handles] = inBlocks(plain);
  return { blocks, handles, elements: Uint32Array.from(elements), contexts: encodeJson(contexts) };
}

/** The two levels that `lookUp` reads. The keys ascend. */
function inBlocks(values: ReadonlyMap<number, number>): [Uint16Array, Uint32Array] {
  const blocks: number[] = [];
  const contents = new Array<number>(BLOCK_SIZE).fill(0);
  for (const [codePoint, value] of values) {
    const block = Math.floor(codePoint / BLOCK_SIZE);
    if (blocks[block] === undefined) {
      blocks[block] = contents.length / BLOCK_SIZE;
      contents.push(...contents.slice(0, BLOCK_SIZE));
    }
    contents[blocks[block] * BLOCK_SIZE + (codePoint % BLOCK_SIZE)] = value;
  }
  return [Uint16Array.from(blocks, (block) => block ?? 0), Uint32Array.from(contents)];
}

function findPositions(
  order: readonly Words[],
  variableTop: number,
  hanStart: number,
  firstImplicit: Words,
): CollationMeta['positions'] {
  const from = (least: number): number => order.findIndex(([primary]) => primary >= least);
  const firstSecondary = order.findIndex(([, rest]) => rest > 0xffff);
  return {
    'first tertiary ignorable': order[0],
    'last tertiary ignorable': order[0],
    'first secondary ignorable': order[1],
    'last secondary ignorable': order[firstSecondary - 1],
    'first primary ignorable': order[firstSecondary],
    'last primary ignorable': order[from(1) - 1],
    'first variable': order[from(1)],
    'last variable': order[from(variableTop + 1) - 1],
    'first regular': order[from(variableTop + 1)],
    'last regular': order[from(hanStart)],
    'first implicit': firstImplicit,
    'first trailing': order[from(0xff000000)],
  };
}

function readLocales(rowsOf: RowsOf): Pick<CollationMeta, 'locales' | 'likelyScripts' | 'shortCodes' | 'typeNames'> {
  const names = rowsOf('rules').map(([name]) => name);
  const types = groupByFirst(rowsOf('locale'));
  const locales = rowsOf('default').map(([locale, defaultType]) => {
    const own = (types.get(locale) ?? []).filter(([, name]) => locale === 'root' || !name.startsWith('root/'));
    return [locale, [defaultType, Object.fromEntries(own.map(([type, name]) => [type, names.indexOf(name)]))]] as const;
  });
  // The rest of these tables cannot change which data a locale finds.
  const likely = rowsOf('likely').filter(([locale]) => types.has(locale.split('_')[0]));
  const subtags = new Set([...types.keys(), ...likely.map(([locale]) => locale)].flatMap((id) => id.split('_')));
  return {
    locales: Object.fromEntries(locales),
    likelyScripts: Object.fromEntries(likely),
    shortCodes: Object.fromEntries(rowsOf('code').filter(([long, short]) => long !== short && subtags.has(short))),
    typeNames: Object.fromEntries(rowsOf('type').map(([type, tag]) => [tag, type])),
  };
}
