export { type OfrepEndpointOptions, ofrepEndpoint } from './ofrep.ts';
export { HeadgateProvider } from './provider.ts';
export { type OpenFeatureSourceOptions, openFeatureSource } from './source.ts';
