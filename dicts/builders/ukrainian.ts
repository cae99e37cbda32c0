import { encodeUtf8 } from '../../engine/encoding.ts';
import { DICTIONARY_CHUNK, type DictionaryArrays } from '../../engine/languages/ukrainian/dictionary.ts';
import { encodeArrays } from '../../engine/packs/arrays.ts';
import { upperCase } from '../../engine/text/strings.ts';
import { runExporter } from '../java.ts';
import { publishPack } from '../pack.ts';
import { buildGraph, Numbering, startsOf } from '../word-graph.ts';

type Entry = readonly [form: string, lemma: string, tags: string];
type Reading = readonly [cut: number, ending: number, capitals: number, tags: number];

const CAPITAL_BITS = 31;

export async function build(): Promise<void> {
  const dump = runExporter('MorfologikEntries', {
    jars: ['morfologik-fsa', 'morfologik-ukrainian-search'],
    args: ['ua/net/nlp/ukrainian.dict'],
  });
  const endings = new Numbering<string>();
  const tagSets = new Numbering<string>();
  // The empty list comes first, where the value of an unknown form points.
  const lists = new Numbering<readonly Reading[]>([]);
  const forms = new Map<string, number>();
  for (const [form, entries] of entriesByForm(dump)) {
    const readings = entries.map(([, lemma, tags]): Reading => {
      const { cut, ending, capitals } = derive(form, lemma);
      return [cut, endings.numberOf(ending), capitals, tagSets.numberOf(tags)];
    });
    forms.set(form, lists.numberOf(readings));
  }
  if (Math.max(endings.items.length, tagSets.items.length) > 0x10000) {
    throw new Error('the readings do not fit their arrays');
  }

  const readings = lists.items.flat();
  const arrays: DictionaryArrays = {
    ...buildGraph(forms),
    firstReading: startsOf(lists.items),
    cuts: Uint8Array.from(readings, ([cut]) => cut),
    endingNumbers: Uint16Array.from(readings, ([, ending]) => ending),
    capitals: Uint32Array.from(readings, ([, , capitals]) => capitals),
    tagNumbers: Uint16Array.from(readings, ([, , , tags]) => tags),
    endingLines: encodeUtf8(endings.items.join('\n')),
    tagLines: encodeUtf8(tagSets.items.join('\n')),
  };
  await publishPack(
    'ukrainian',
    { meta: null, chunks: [[DICTIONARY_CHUNK, encodeArrays(arrays)]] },
    { builder: 'ukrainian', module: 'engine/languages/ukrainian/pack.generated.ts' },
  );
}

/** The entries of one form are neighbours. */
function* entriesByForm(dump: Buffer): Generator<[form: string, entries: Entry[]]> {
  let group: Entry[] = [];
  for (let start = 0, end = 0; start < dump.length; start = end + 1) {
    end = dump.indexOf(0x0a, start);
    const entry = parseEntry(dump.subarray(start, end));
    if (group.length > 0 && group[0][0] !== entry[0]) {
      yield [group[0][0], group];
      group = [];
    }
    group.push(entry);
  }
  yield [group[0][0], group];
}

/** An entry is `form+Xending+tags`, where X counts the bytes to cut from the form, with `A` for none and `@` for all. */
function parseEntry(line: Buffer): Entry {
  const formEnd = line.indexOf(0x2b);
  const endingEnd = line.indexOf(0x2b, formEnd + 2);
  const kept = line[formEnd + 1] === 0x40 ? 0 : formEnd - (line[formEnd + 1] - 0x41);
  const lemma = Buffer.concat([line.subarray(0, kept), line.subarray(formEnd + 2, endingEnd)]);
  return [line.toString('utf8', 0, formEnd), lemma.toString(), line.toString('utf8', endingEnd + 1)];
}

function derive(form: string, lemma: string): { cut: number; ending: string; capitals: number } {
  let capitals = 0;
  let shared = 0;
  for (; shared < Math.min(form.length, lemma.length); shared++) {
    if (form[shared] === lemma[shared]) continue;
    if (shared >= CAPITAL_BITS || upperCase(form[shared]) !== lemma[shared]) break;
    capitals |= 1 << shared;
  }
  return { cut: form.length - shared, ending: lemma.slice(shared), capitals };
}
