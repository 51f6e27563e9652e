import * as modules from './modules.mjs';
import tour from './tour.cjs';

tour(modules, process.env, process.cwd()).then(console.log);
