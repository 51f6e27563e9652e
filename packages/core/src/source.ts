// For authors of sources: the transports, and what a dialect needs to compile flags.

export { appendLines } from './append-lines.ts';
export { settlesWithin } from './client/deadline.ts';
export type { CompiledFlags, Dialect } from './client/source.ts';
export { checkDuration, invalidOption, messageOf } from './errors.ts';
export { attributeReader } from './evaluation/attributes.ts';
export { positionOf, seedOf } from './evaluation/bucketing.ts';
export { type CompiledFlag, constantFlag } from './evaluation/compiled-flag.ts';
export { type Outcome, outcome } from './evaluation/decision.ts';
export { murmurBytes } from './evaluation/murmur.ts';
export { compileOverrides } from './evaluation/overrides.ts';
export { compilePattern } from './evaluation/patterns.ts';
export { unitBy } from './evaluation/rollout.ts';
export { getOwn, isRecord, sameJson, toJson } from './json.ts';
export { type EvaluatedSourceOptions, evaluatedSource } from './sources/evaluated.ts';
export type { HttpRequest, Reply } from './transports/http-client.ts';
export { type Network, network } from './transports/network.ts';
export { checkSourceOptions, type NetworkOptions, requireText, requireUrl } from './transports/options.ts';
