export { type AppConfigSourceOptions, appConfigSource } from './app-config/source.ts';
export { type FeatBitSourceOptions, featBitSource } from './featbit/source.ts';
export { type FlaggySourceOptions, flaggySource } from './flaggy/source.ts';
export { type FlagifySourceOptions, flagifySource } from './flagify/source.ts';
export { type FoffSourceOptions, foffSource } from './foff/source.ts';
export { type PostHogSourceOptions, postHogSource } from './posthog/source.ts';
export { type ReplaneSourceOptions, replaneSource } from './replane/source.ts';
export { type SylphxSourceOptions, sylphxSource } from './sylphx/source.ts';
