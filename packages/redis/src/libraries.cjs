/**
 * ioredis asks for Node's own modules with `require`, which an ESM bundle does not have. esbuild then looks for a
 * global one, so this lends it one for as long as the load takes. No other code runs in that time.
 */
exports.loadIoredis = () => {
  const lends = !('require' in globalThis);
  if (lends) globalThis.require = process.getBuiltinModule;
  try {
    return require('ioredis');
  } finally {
    if (lends) delete globalThis.require;
  }
};
