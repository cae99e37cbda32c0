import { encodeDetails, type WordKind } from '../../engine/japanese/word-details.ts';
import { type ExportedWord, exportDictionary, mecabPack } from '../mecab.ts';
import { publishPack } from '../pack.ts';

const CONTEXT_IDS = 1316;

const orNull = (feature: string): string | null => (feature === '*' ? null : feature);

/** The largest group comes first. */
function groupsOf(words: readonly ExportedWord[], keyOf: (word: ExportedWord) => unknown): ExportedWord[][] {
  const groups = new Map<unknown, ExportedWord[]>();
  for (const word of words) {
    const group = groups.get(keyOf(word));
    if (group) group.push(word);
    else groups.set(keyOf(word), [word]);
  }
  return [...groups.values()].sort((first, second) => second.length - first.length);
}

function describeKind(words: readonly ExportedWord[]): WordKind {
  const [partOfSpeech, inflectionType, inflectionForm] = words[0].features;
  return {
    grammar: [partOfSpeech, orNull(inflectionType), orNull(inflectionForm)],
    id: groupsOf(words, ({ leftId }) => leftId)[0][0].leftId,
    cost: Int16Array.from(words, ({ cost }) => cost).sort()[words.length >>> 1],
  };
}

function encodeWord({ surface, features }: ExportedWord, isUnknown: boolean): Uint8Array {
  if (isUnknown) return new Uint8Array();
  const [baseForm, reading, pronunciation] = features.slice(3).map(orNull);
  return encodeDetails(surface, { baseForm, reading, pronunciation });
}

export async function build(): Promise<void> {
  const dictionary = exportDictionary('ja', CONTEXT_IDS, CONTEXT_IDS);
  // In IPADIC a left id implies a part of speech and an inflection, so no word has to store them.
  const groups = groupsOf(dictionary.words, ({ features }) => features.slice(0, 3).join());
  const kindNumbers = new Array<number>(CONTEXT_IDS).fill(0);
  groups.forEach((words, number) => {
    for (const { leftId } of words) kindNumbers[leftId] = number;
  });
  await publishPack(
    'kuromoji',
    mecabPack(dictionary, { encodeDetails: encodeWord, meta: { kinds: groups.map(describeKind), kindNumbers } }),
    { builder: 'kuromoji', module: 'engine/japanese/pack.generated.ts' },
  );
}
