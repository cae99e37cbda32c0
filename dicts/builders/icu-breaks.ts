import { packagedChunks } from '../../cli/pack-files.ts';
import { Budget } from '../../engine/budget.ts';
import { decodeUtf8 } from '../../engine/encoding.ts';
import { compileBreakRules } from '../../engine/icu/breaks/compile.ts';
import { CHARACTERS_CHUNK, RuleChunk, Script, type StoredCharacters } from '../../engine/icu/breaks/model.ts';
import { encodeArrays } from '../../engine/packs/arrays.ts';
import { createChunkCache } from '../../engine/packs/cache.ts';
import { PackReader } from '../../engine/packs/reader.ts';
import { encodeRuns } from '../generated.ts';
import { exportRows, rowsByKind } from '../java.ts';
import { encodeJson, publishPack } from '../pack.ts';
import { jarFile } from '../sources.ts';

const LUCENE_FOLDER = 'org/apache/lucene/analysis/icu/segmentation';
const RULE_FILES = [
  [RuleChunk.words, 'lucene-analysis-icu', `${LUCENE_FOLDER}/Default.brk`],
  [RuleChunk.chineseAndJapanese, 'icu4j', 'com/ibm/icu/impl/data/icudata/brkitr/word.brk'],
  [RuleChunk.myanmarSyllables, 'lucene-analysis-icu', `${LUCENE_FOLDER}/MyanmarSyllable.brk`],
] as const;

/** Where a .brk file gives the offset of its rules' text, and then their length, counted from the end of its header. */
const RULE_TEXT_FIELD = 40;

export async function build(): Promise<void> {
  const chunks: [string, Uint8Array][] = [[CHARACTERS_CHUNK, encodeJson(readCharacters())]];
  const packs = new PackReader(createChunkCache(), packagedChunks);
  for (const [chunk, source, path] of RULE_FILES) {
    const rules = ruleTextOf(jarFile(source, path));
    const automaton = await packs.run(() => compileBreakRules(rules, path, { packs, budget: new Budget() }));
    chunks.push([chunk, encodeArrays(automaton)]);
  }
  await publishPack(
    'icu-breaks',
    { meta: null, chunks },
    { builder: 'icu-breaks', module: 'engine/icu/breaks/pack.generated.ts' },
  );
}

function ruleTextOf(file: Uint8Array): string {
  const view = new DataView(file.buffer, file.byteOffset);
  const headerLength = view.getUint16(0);
  const start = headerLength + view.getUint32(headerLength + RULE_TEXT_FIELD);
  return decodeUtf8(file.subarray(start, start + view.getUint32(headerLength + RULE_TEXT_FIELD + 4)));
}

function readCharacters(): StoredCharacters {
  const rows = exportRows('IcuScripts', { jars: ['icu4j'] });
  const rowsOf = rowsByKind(rows);
  const scriptNames = rowsOf('names').map((names) => [...new Set(names)]);
  if (scriptNames.length > 0x100) throw new Error('the scripts do not fit their table');
  const numberOf = (name: string): number => scriptNames.findIndex(([longName]) => longName === name);

  // Lucene keeps Han and kana in one run for the dictionary, and full-width digits out of it.
  const japanese = ['Han', 'Hiragana', 'Katakana'].map(numberOf);
  const scripts = rowsOf('scripts')[0]
    .map(Number)
    .map((script) => (japanese.includes(script) ? Script.japanese : script));
  scripts.fill(numberOf('Latin'), 0xff10, 0xff1a);

  return {
    scriptNames,
    scripts: encodeRuns(scripts),
    extensions: rowsOf('extensions')
      .map(([codePoint, ...others]) => [Number(codePoint), others.map(Number)] as const)
      .filter(([codePoint]) => scripts[codePoint] > Script.inherited),
    emoji: rowsOf('emoji')[0].map(Number),
  };
}
