import { encodeUtf8 } from '../../engine/encoding.ts';
import { exportRows } from '../java.ts';
import { publishPack } from '../pack.ts';

const ANALYZERS =
  'ar.Arabic hy.Armenian eu.Basque bn.Bengali br.Brazilian bg.Bulgarian ca.Catalan cjk.CJK cz.Czech da.Danish ' +
  'nl.Dutch et.Estonian fi.Finnish fr.French gl.Galician de.German el.Greek hi.Hindi hu.Hungarian id.Indonesian ' +
  'ga.Irish it.Italian lv.Latvian lt.Lithuanian no.Norwegian fa.Persian pl.Polish pt.Portuguese ro.Romanian ' +
  'ru.Russian sr.Serbian ckb.Sorani es.Spanish sv.Swedish th.Thai tr.Turkish';

const JARS = ['lucene-core', 'lucene-analysis-common', 'lucene-analysis-stempel', 'lucene-analysis-morfologik'];

/** A chunk for each list, under the name that users write, with a word on each line. */
export async function build(): Promise<void> {
  const lists = new Map<string, string[]>();
  for (const [language, ...fields] of exportRows('StopLists', { jars: JARS, args: ANALYZERS.split(' ') })) {
    const name = `_${language.toLowerCase()}_`;
    lists.set(name, [...(lists.get(name) ?? []), fields.join('\t')]);
  }
  await publishPack(
    'word-lists',
    { chunks: [...lists].map(([name, words]) => [name, encodeUtf8(words.join('\n'))]) },
    { builder: 'word-lists', module: 'engine/component/word-lists.generated.ts' },
  );
}
