// Usage: tour-mixed.mjs NAME...: these modules are CommonJS, and the rest ESM.
import required from './modules.cjs';
import * as imported from './modules.mjs';
import tour from './tour.cjs';

const mixed = {
  ...imported,
  ...Object.fromEntries(process.argv.slice(2).map((name) => [name, required[name]])),
};
tour(mixed, process.env, process.cwd()).then(console.log);
