export { expressVersions } from './frameworks/express.ts';
export { listenFastify } from './frameworks/fastify.ts';
export { type Framework, listen, type Step } from './frameworks/harness.ts';
export { frameworks } from './frameworks/index.ts';
