import type { PackReader } from '../../packs/reader.ts';
import type { Run } from '../../pipeline/stage.ts';

/** Remembers what is made from chunks for as long as one request lasts, so the cache stays free to drop them. */
export function perRequest<Value>(load: (run: Run) => Value): (run: Run) => Value {
  const values = new WeakMap<PackReader, Value>();
  return (run) => {
    let value = values.get(run.packs);
    if (value === undefined) {
      value = load(run);
      values.set(run.packs, value);
    }
    return value;
  };
}
