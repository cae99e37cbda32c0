const specimens = new Map<unknown, object>();

/**
 * Keeps an object alive in place of the last one of its class. V8 forgets a shape when a full collection finds no object
 * that has it, and throws away all code that was compiled for it. workerd collects between requests, about once a second
 * under load, so each class on the path of a short request keeps a specimen. It must not hold much memory.
 */
export function keepShape(specimen: object): void {
  specimens.set(Object.getPrototypeOf(specimen), specimen);
}
