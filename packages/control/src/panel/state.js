/** @import { Overview } from '../admin/overview.ts' */
/** @import { Written } from '../store/types.ts' */
import { failedWith, request } from './api.js';

/** A part of the page. `update` is called after every refresh and navigation. @typedef {{ node: HTMLElement, update(): void }} View */

export const state = {
  /** The last that was read. @type {Overview & { access: { actor: string, write: boolean } }} */
  overview: {
    access: { actor: '', write: false },
    store: '',
    revision: '',
    environment: '',
    environments: [],
    maintenance: { flag: '', on: false, details: undefined },
    flags: [],
    segments: [],
    problems: [],
  },
  /** Why the last read failed, if it did. @type {unknown} */
  failure: undefined,
  /** @type {'connecting' | 'live' | 'stale' | 'offline'} */
  connection: 'connecting',
};

const changes = new EventTarget();
/** @param {() => void} listener */
export const onChange = (listener) => changes.addEventListener('change', listener);
export const announce = () => void changes.dispatchEvent(new Event('change'));

export const canWrite = () => state.overview.access.write;
/** @param {string} key */
export const flagNamed = (key) => state.overview.flags.find((flag) => flag.key === key);

/** It is kept in the address, so that a link shows what its sender saw. @param {string | undefined} environment */
export function pickEnvironment(environment) {
  const url = new URL(location.href);
  if (environment === undefined) url.searchParams.delete('environment');
  else url.searchParams.set('environment', environment);
  history.replaceState(null, '', url);
}

/** @returns {Promise<void>} */
async function read() {
  const environment = new URLSearchParams(location.search).get('environment');
  try {
    const query = environment ? `?${new URLSearchParams({ environment })}` : '';
    state.overview = /** @type {typeof state.overview} */ (await request('GET', `overview${query}`));
    state.failure = undefined;
  } catch (error) {
    if (environment && failedWith(error, 'not_found')) {
      pickEnvironment(undefined);
      return read();
    }
    state.failure = error;
  }
  announce();
}

/** @type {Promise<unknown>} */
let reading = Promise.resolve();
/** @type {Promise<void> | undefined} */
let queued;

/** Reads one at a time, so that an old answer never replaces a newer one. A burst of calls shares one read. */
export function refresh() {
  queued ??= reading.then(() => {
    queued = undefined;
    return read();
  });
  reading = queued.catch(reportError);
  return queued;
}

/** Makes a change, and settles once the page shows what the store then holds. @param {Parameters<typeof request>} call */
export async function write(...call) {
  return /** @type {Written} */ (await request(...call).finally(refresh));
}
