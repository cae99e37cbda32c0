import { decodeUtf8 } from '../../engine/encoding.ts';
import { writeGenerated } from '../generated.ts';
import { exportRows, rowsByKind } from '../java.ts';
import { jarFile } from '../sources.ts';

const KUROMOJI = 'lucene-analysis-kuromoji';

const encodeRows = (rows: readonly string[][]): string => rows.map((fields) => fields.join('\t')).join('\n');

/** A row for each group of katakana: the group, and then the ways to type it. */
function keystrokeRows(): string[][] {
  return decodeUtf8(jarFile(KUROMOJI, 'org/apache/lucene/analysis/ja/completion/romaji_map.txt'))
    .split('\n')
    .filter((line) => !line.startsWith('#'))
    .map((line) => line.trim().replace(/,+$/, '').split(','))
    .filter((fields) => fields.length > 1);
}

export function build(): void {
  const rows = exportRows('JapaneseTables', { jars: ['lucene-core', 'lucene-analysis-common', KUROMOJI] });
  const table = (name: string) => encodeRows(rowsByKind(rows)(name));
  writeGenerated('engine/japanese/tables.generated.ts', 'japanese-tables', {
    STOP_WORDS: table('stopWords'),
    STOP_TAGS: table('stopTags'),
    PARTS_OF_SPEECH: table('posTranslations'),
    INFLECTION_TYPES: table('inflTypeTranslations'),
    INFLECTION_FORMS: table('inflFormTranslations'),
    HEPBURN_SPELLINGS: table('spellings'),
    KEYSTROKES: encodeRows(keystrokeRows()),
  });
}
