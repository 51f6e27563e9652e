/**
 * Libraries ask for Node's own modules with `require`, which an ESM bundle does not have. esbuild then looks for a
 * global one, so this lends it one for as long as the load takes. No other code runs in that time.
 */
function withRequire<Library>(load: () => Library): Library {
  if ('require' in globalThis) return load();
  Reflect.set(globalThis, 'require', process.getBuiltinModule);
  try {
    return load();
  } finally {
    Reflect.deleteProperty(globalThis, 'require');
  }
}

const loaders: (() => unknown)[] = [];

/** Loads a library on the first call, with a function from a `libraries.cjs`. */
export function late<Library>(load: () => Library): () => Library {
  let library: Library | undefined;
  const loader = (): Library => (library ??= withRequire(load));
  loaders.push(loader);
  return loader;
}

/** The same for a source that can wait for an `import()`. One that fails is tried again by the next call. */
export function lateImport<Module>(load: () => Promise<Module>): () => Promise<Module> {
  let loading: Promise<Module> | undefined;
  const loader = (): Promise<Module> =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
  loaders.push(loader);
  return loader;
}

/**
 * Jest fails the run if a module loads after its test file has ended, as it would for a source that answers late.
 * A library that cannot load is reported only where it is needed.
 */
export function loadAheadUnderJest(): void {
  if (process.env.JEST_WORKER_ID === undefined) return;
  void Promise.allSettled(loaders.map(async (load) => load()));
}
