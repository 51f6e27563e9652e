export type { Access } from './admin/access.ts';
export { type ControlPanel, type ControlPanelOptions, controlPanel } from './admin/control-panel.ts';
export type { WebhookOptions } from './admin/webhook.ts';
export { type FileStoreOptions, fileStore } from './file/file-store.ts';
export { type Guard, type GuardOptions, guardRollout } from './guard/guard-rollout.ts';
export type { Evidence } from './guard/tally.ts';
export type { LogEntry, LoggedChange } from './store/log-entry.ts';
export { streamLog } from './store/read-log.ts';
export type {
  EnvironmentOptions,
  LogQuery,
  MaintenanceWriteOptions,
  RolloutOptions,
  Store,
  StoredFlags,
  WriteOptions,
  Written,
} from './store/types.ts';
