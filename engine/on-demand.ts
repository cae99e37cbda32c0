// Components and stemmers are loaded when first named, so that a Worker starts with only the code that it uses.

/** Thrown by synchronous work that needs code which is not loaded yet. Code that catches errors must let it pass. */
export class CodeMissing extends Error {
  override readonly name = 'CodeMissing';
  readonly load: () => Promise<unknown>;

  constructor(name: string, load: () => Promise<unknown>) {
    super(`the code of ${name} is not loaded; run this through withCode`);
    this.load = load;
  }
}

/** Runs synchronous work, and again after loading any code that it lacked. Once all is loaded, nothing is awaited. */
export function withCode<Value>(work: () => Value): Value | Promise<Value> {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof CodeMissing)) throw error;
    return error.load().then(() => withCode(work));
  }
}

/** Imports a module on first use. Only the finished module is kept, since no promise may be shared between requests. */
export function importOnce<Module extends object>(load: () => Promise<Module>): () => Module | Promise<Module> {
  let module: Module | undefined;
  const keep = (loaded: Module): Module => {
    module = loaded;
    return loaded;
  };
  return () => module ?? load().then(keep);
}

/** A table whose names are always known, and whose values are each imported on first use. */
export class OnDemand<Value> {
  readonly #loaders: ReadonlyMap<string, () => Promise<Value>>;
  readonly #loaded = new Map<string, Value>();

  constructor(loaders: Readonly<Record<string, () => Promise<Value>>>) {
    this.#loaders = new Map(Object.entries(loaders));
  }

  has(name: string): boolean {
    return this.#loaders.has(name);
  }

  keys(): string[] {
    return [...this.#loaders.keys()];
  }

  /** Undefined for an unknown name. For one that is not loaded yet it throws `CodeMissing`. */
  get(name: string): Value | undefined {
    const value = this.#loaded.get(name);
    if (value === undefined && this.has(name)) throw new CodeMissing(name, () => this.load(name));
    return value;
  }

  async load(name: string): Promise<Value | undefined> {
    const value = this.#loaded.get(name) ?? (await this.#loaders.get(name)?.());
    if (value !== undefined) this.#loaded.set(name, value);
    return value;
  }

  async loadAll(): Promise<ReadonlyMap<string, Value>> {
    return new Map(
      await Promise.all(this.keys().map(async (name) => [name, (await this.load(name)) as Value] as const)),
    );
  }
}
