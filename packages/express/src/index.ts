export * from './feature-config.ts';
export * from './graceful-shutdown.ts';
export * from './health-checks.ts';
export * from './maintenance-mode.ts';
export * from './require-feature.ts';
export * from './when-feature.ts';
