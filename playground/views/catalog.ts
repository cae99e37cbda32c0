import { useEffect, useState } from 'preact/hooks';
import type { Catalog } from '../../engine/diagnose/catalog.ts';
import { get, messageOf } from '../api.ts';
import type { IndexReading } from '../index-body.ts';

const EMPTY: Catalog = { char_filter: [], tokenizer: [], filter: [], analyzer: [] };
let loaded: Catalog | undefined;

/** The catalogue, which is empty until it has loaded. */
export function useCatalog(): { catalog: Catalog; error?: string } {
  const [answer, setAnswer] = useState<{ catalog: Catalog; error?: string }>({ catalog: loaded ?? EMPTY });
  useEffect(() => {
    if (loaded) return;
    get<Catalog>('/_analyze/catalog').then(
      (catalog) => {
        loaded = catalog;
        setAnswer({ catalog });
      },
      (error: unknown) => setAnswer({ catalog: EMPTY, error: messageOf(error) }),
    );
  }, []);
  return answer;
}

/** Those that the index settings define, then the built-in ones. */
export function analyzerNames(index: IndexReading, catalog: Catalog): string[] {
  return [...index.analyzers, ...catalog.analyzer.map(({ name }) => name)];
}
