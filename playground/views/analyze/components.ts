import { useEffect, useState } from 'preact/hooks';
import type { Catalog, ComponentDescription } from '../../../engine/diagnose/catalog.ts';
import { get, messageOf } from '../../api.ts';
import type { Stage } from '../../state.ts';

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

export const nameOf = ({ definition }: Stage): string =>
  typeof definition === 'string' ? definition : String(definition.type);

/** A new stage that works as it is: it has the component's example if its defaults are not enough. */
export function stageFor(name: string, components: readonly ComponentDescription[]): Stage {
  const example = components.find((component) => component.name === name)?.example;
  return { definition: example ? { type: name, ...example } : name };
}
