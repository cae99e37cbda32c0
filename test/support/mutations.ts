// Inputs that are nearly right get further into a parser than random ones do.
import fc from 'fast-check';
import { AnalysisError } from '../../engine/errors.ts';

const NUMBERS = [0, 1, -1, 2, 1.5, 256, 65_536, 2 ** 31 - 1, -(2 ** 31), 2 ** 53, 1e308];
const TEXTS = ['', ' ', 'a', 'true', 'NaN', '*', '.', 'a.b', ',', '\\', '[', '=>', '_none_', '\0', '\ud835', '𠮷'];
const INHERITED = ['__proto__', 'constructor', 'toString'];
const SHAPES = [null, true, false, [], {}, [null], [[]], [{}], [''], [1, 'a'], { a: null }, { type: {} }];
export const ODD_VALUES = [...NUMBERS, ...TEXTS, ...INHERITED, ...SHAPES, ...INHERITED.map((key) => ({ [key]: key }))];

const place = fc.noBias(fc.nat());
const isContainer = (value) => typeof value === 'object' && value !== null;
const entriesWithin = (parent) =>
  Object.entries(parent).flatMap(([key, value]) => [
    { parent, key, value },
    ...(isContainer(value) ? entriesWithin(value) : []),
  ]);

/** Plain assignment to `__proto__` would make no key. */
function put(parent, key, value) {
  const descriptor = { value: structuredClone(value), enumerable: true, writable: true, configurable: true };
  Object.defineProperty(parent, key, descriptor);
}

const JSON_EDITS = {
  replace: ({ parent, key }, other) => put(parent, key, other.value),
  wrap: ({ parent, key, value }) => put(parent, key, [value]),
  remove: ({ parent, key }) => Reflect.deleteProperty(parent, key),
  add: ({ parent }, other) => put(parent, other.key, other.value),
  rename({ parent, key, value }, other) {
    Reflect.deleteProperty(parent, key);
    put(parent, other.key, value);
  },
};

/** One of the samples with a few entries changed, to odd ones or to those of another place. */
export function mutatedJson(samples) {
  const odd = fc.record({ key: fc.constantFrom(...TEXTS, ...INHERITED), value: fc.constantFrom(...ODD_VALUES) });
  const other = fc.oneof(odd, fc.constantFrom(...samples.flatMap(entriesWithin)));
  const edit = fc.tuple(fc.constantFrom('replace', ...Object.keys(JSON_EDITS)), place, other);
  return fc.tuple(fc.constantFrom(...samples), fc.array(edit, { maxLength: 3 })).map(([sample, edits]) => {
    const copy = JSON.parse(JSON.stringify(sample));
    for (const [kind, at, entry] of edits) {
      const entries = entriesWithin(copy);
      if (entries.length > 0) JSON_EDITS[kind](entries[at % entries.length], entry);
    }
    return JSON.parse(JSON.stringify(copy));
  });
}

const MARKS = [...'\n\r\t"\'#/+-:;&|!?<>(){}]^$\ufeff', '\\u', '&#x110000;', '&#', '<!--'];

/** One of the samples with a few spans cut out, or replaced by odd text or by words of the samples. */
export function mutatedText(samples) {
  const words = samples.flatMap((sample) => sample.split(/[\s,]/));
  const insert = fc.oneof(
    fc.constant(''),
    fc.constantFrom(...MARKS, ...TEXTS, ...INHERITED, ...NUMBERS.map(String)),
    fc.constantFrom(...words, ...samples.flatMap((sample) => sample.split(/^/m))),
  );
  const splice = (text, [at, length, inserted]) => {
    const start = at % (text.length + 1);
    return text.slice(0, start) + inserted + text.slice(start + length);
  };
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(fc.tuple(place, fc.nat(5), insert), { maxLength: 4 }))
    .map(([sample, edits]) => edits.reduce(splice, sample));
}

/** Tells whether the action answered. It may refuse with a 4xx, and any other error is thrown on. */
export async function answers(action) {
  try {
    await action();
    return true;
  } catch (error) {
    if (error instanceof AnalysisError && error.status >= 400 && error.status < 500) return false;
    throw error;
  }
}

/** Asserts that no input crashes the action, and that the inputs are not all turned away. */
export async function expectNoCrash(inputs, action, parameters) {
  let answered = 0;
  const property = fc.asyncProperty(inputs, async (input) => {
    if (await answers(() => action(input))) answered++;
  });
  await fc.assert(property, { ...parameters, includeErrorInReport: true });
  if (answered === 0) throw new Error('every input was refused, so the samples are not valid');
}
