export type { RedisOptions } from './options.ts';
export { redisSource } from './source.ts';
export { redisStore } from './store.ts';
