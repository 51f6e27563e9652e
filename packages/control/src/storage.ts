// For authors of stores.
export { createStore } from './store/create-store.ts';
export { applyChanges, EMPTY_REVISION, readEntry } from './store/log-entry.ts';
export type { Loaded, Storage } from './store/types.ts';
