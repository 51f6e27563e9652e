export { engineOf } from '../client/engine.ts';
export { RequestFeatures, requestFeaturesOf } from '../client/request-features.ts';
export { checkDuration, invalidOption, messageOf } from '../errors.ts';
export * from './gates/index.ts';
export * from './maintenance/index.ts';
export * from './shutdown/index.ts';
