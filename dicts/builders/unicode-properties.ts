import { encodeIntegers, writeGenerated } from '../generated.ts';
import { exportRows } from '../java.ts';

const BINARY = [
  'Alphabetic',
  'Bidi_Mirrored',
  'Emoji',
  'Emoji_Component',
  'Emoji_Modifier',
  'Emoji_Modifier_Base',
  'Emoji_Presentation',
  'Extended_Pictographic',
  'Hex_Digit',
  'ID_Continue',
  'ID_Start',
  'Ideographic',
  'Join_Control',
  'Lowercase',
  'Noncharacter_Code_Point',
  'Uppercase',
  'White_Space',
];

/** Each generated table, and the properties whose values it lists. */
const TABLES = {
  BINARY_PROPERTIES: BINARY,
  SCRIPTS: ['Script'],
  BLOCKS: ['Block'],
  GRAPHEME_BREAKS: ['Grapheme_Cluster_Break'],
  CONJUNCT_BREAKS: ['Indic_Conjunct_Break'],
};

/** The values that only say that no other applies. */
const UNUSED_VALUES = /\b(None|Other|No_Block)\b/;

function encodeEntry([, names, set]: readonly string[]): string {
  const boundaries = set.split(' ').map(Number);
  return `${names}:${encodeIntegers(boundaries.map((boundary, i) => boundary - (boundaries[i - 1] ?? 0)))}`;
}

export function build(): void {
  const rows = exportRows('CharacterProperties', { jars: ['icu4j'], args: Object.values(TABLES).flat() });
  const tables = Object.entries(TABLES).map(([table, properties]) => {
    const entries = rows.filter(([property, names]) => properties.includes(property) && !UNUSED_VALUES.test(names));
    return [table, entries.map(encodeEntry).join(';')];
  });
  writeGenerated('engine/text/unicode-properties.generated.ts', 'unicode-properties', Object.fromEntries(tables));
}
