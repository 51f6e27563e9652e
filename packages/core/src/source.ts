// For authors of sources that speak a dialect of their own.
export type { CompiledFlags, Dialect } from './client/source.ts';
export { type CompiledFlag, constantFlag } from './evaluation/compiled-flag.ts';
export { outcome } from './evaluation/decision.ts';
