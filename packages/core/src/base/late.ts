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

/** Loads a library on the first call, with a function from a `libraries.cjs`. */
export function late<Library>(load: () => Library): () => Library {
  let library: Library | undefined;
  return () => (library ??= withRequire(load));
}
