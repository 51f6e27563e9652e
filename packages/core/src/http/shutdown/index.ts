export type { NodeServer } from './connections.ts';
export { isDraining } from './draining-mark.ts';
export type { GracefulShutdownOptions } from './options.ts';
export type { ShutdownReport } from './report.ts';
export { gracefulShutdown, Shutdown, type ShutdownHandle } from './shutdown.ts';
