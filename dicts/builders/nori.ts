import { encodeDetails } from '../../engine/korean/details.ts';
import type { Features, WordType } from '../../engine/korean/morphology.ts';
import { ENDINGS, PARTICLES, SUFFIXES, type Tag } from '../../engine/korean/tags.ts';
import { type Contexts, endsInConsonant, type KindsMeta, kindOf } from '../../engine/korean/word-kinds.ts';
import { SCRIPTS } from '../../engine/text/unicode-properties.generated.ts';
import { knownSet, scriptSet } from '../../engine/text/unicode-properties.ts';
import { encodeRuns, writeGenerated } from '../generated.ts';
import { type ExportedWord, exportDictionary, mecabPack } from '../mecab.ts';
import { withoutOutdoneWords } from '../outdone-words.ts';
import { publishPack } from '../pack.ts';

const RIGHT_IDS = 3822;
const LEFT_IDS = 2693;

/** These cling to the word before them, so they cost more after a space. */
const CLINGING_TAGS = new Set<Tag>([...ENDINGS, ...PARTICLES, ...SUFFIXES, 'VCP']);
const SPACE_PENALTY = 3000;

/** Lucene drops the semantic classes, but each has a left id of its own. These are the nouns', told by their words. */
const SEMANTIC_CLASSES = new Map([
  [1781, '상태변화'],
  [1782, '장소'],
  [1783, '정적사태'],
  [1784, '지명'],
  [1785, '행위'],
  [1788, '인명'],
  [1789, '지명'],
]);

function featuresOf({ features: [type, leftTag, rightTag, reading, ...parts] }: ExportedWord): Features {
  return {
    type: type as WordType,
    leftTag: leftTag as Tag,
    rightTag: rightTag as Tag,
    reading: reading === '*' ? null : reading,
    morphemes: Array.from({ length: parts.length / 2 }, (_, i) => ({
      tag: parts[2 * i] as Tag,
      form: parts[2 * i + 1],
    })),
  };
}

function spacePenalties(words: readonly ExportedWord[]): Int16Array {
  const penalties = new Int16Array(LEFT_IDS);
  for (const word of words) if (CLINGING_TAGS.has(featuresOf(word).leftTag)) penalties[word.leftId] = SPACE_PENALTY;
  return penalties;
}

function usualContexts(words: readonly ExportedWord[]): KindsMeta['kinds'] {
  const counts = new Map<string, number>();
  const usual = new Map<string, { contexts: Contexts; count: number }>();
  for (const word of words) {
    const { type, leftTag, reading } = featuresOf(word);
    if (type !== 'MORPHEME') continue;
    const kind = kindOf(leftTag, SEMANTIC_CLASSES.get(word.leftId) ?? null, endsInConsonant(reading ?? word.surface));
    const contexts: Contexts = [word.leftId, word.rightId];
    const key = `${kind},${contexts}`;
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    if (count > (usual.get(kind)?.count ?? 0)) usual.set(kind, { contexts, count });
  }
  return Array.from(usual, ([kind, { contexts }]) => [kind, contexts]);
}

/** A number for the script of each UTF-16 unit. Common and Inherited share 0, and 1 is for no script. */
function scriptNumbers(): Uint8Array {
  const numbers = new Uint8Array(0x10000).fill(1);
  SCRIPTS.split(';').forEach((entry, index) => {
    const names = entry.split(':')[0].split(' ');
    const number = names.includes('Common') || names.includes('Inherited') ? 0 : index + 2;
    const boundaries = knownSet(scriptSet, names[0]);
    for (let i = 0; i < boundaries.length; i += 2) numbers.fill(number, boundaries[i], boundaries[i + 1]);
  });
  return numbers;
}

export async function build(): Promise<void> {
  const dictionary = exportDictionary('ko', RIGHT_IDS, LEFT_IDS);
  const words = [...dictionary.words, ...dictionary.unknownWords];
  const penalties = spacePenalties(words);
  const content = mecabPack(withoutOutdoneWords(dictionary, penalties, false), {
    encodeDetails: (word) => encodeDetails(featuresOf(word)),
    meta: { kinds: usualContexts(words) },
    spacePenalties: penalties,
  });
  await publishPack('nori', content, { builder: 'nori', module: 'engine/korean/pack.generated.ts' });
  writeGenerated('engine/korean/scripts.generated.ts', 'nori', { SCRIPT_NUMBERS: encodeRuns(scriptNumbers()) });
}
