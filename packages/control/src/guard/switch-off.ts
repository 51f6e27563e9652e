import {
  type Engine,
  flagIn,
  getOwn,
  type Hold,
  messageOf,
  poll,
  readKill,
  retry,
} from '@headgate/core/internal';
import type { Store, StoredFlags } from '../store/types.ts';

const STORE_RETRIES = { retryMinMs: 500, retryMaxMs: 5000 };
const REVIEW_INTERVAL_MS = 500;

/** Whether the flag is plainly not switched off. A mistake that hides the kill switch does not lift it. */
function isLifted({ data, document, problems }: StoredFlags, key: string, environment: string): boolean {
  const entry = document.flags.get(key);
  if (!entry) return problems.every(({ path }) => path.length > 1 && !path.includes(key));
  if (!entry.checked) return readKill(getOwn(data.flags, key), environment) === false;
  return !flagIn(entry.checked, environment).killed;
}

/** A source cannot tell a kill that is on its way from one that was undone before it looked, so the store is asked. */
function releaseOnceLifted(engine: Engine, store: Store, key: string, hold: Hold): void {
  const isLiftedNow = async (): Promise<boolean> => isLifted(await store.read(), key, engine.environment);
  const fail = (error: unknown): void =>
    engine.log.once('warn', `"${key}" stays off here while the store cannot be read: ${messageOf(error)}`);
  async function review(): Promise<void> {
    if (!(await isLiftedNow())) return;
    // Otherwise the definition that failed would be served until the next poll, whatever has replaced it.
    await engine.refreshSources();
    if (await isLiftedNow()) hold.release();
  }
  hold.review = poll({ signal: hold.signal, fail }, STORE_RETRIES, () => REVIEW_INTERVAL_MS, review).refresh;
}

/**
 * Stops serving a flag in this process at once, and switches it off in the store. The store is tried until it answers,
 * someone else switches the flag off, or `signal` fires.
 */
export function switchOff(
  engine: Engine,
  store: Store,
  key: string,
  options: Parameters<Store['off']>[1],
  signal: AbortSignal,
): void {
  const hold = engine.holdOff(key);
  const onRetry = (error: unknown): void =>
    engine.log.once(
      'error',
      `"${key}" is off in this process only, until the store answers: ${messageOf(error)}`,
    );
  async function write(): Promise<void> {
    if (hold?.signal.aborted) return;
    try {
      await store.off(key, options);
      if (hold) releaseOnceLifted(engine, store, key, hold);
    } catch (error) {
      const wasArchived = getOwn(error, 'code') === 'not_found' && hold?.isOrphanedIn(engine.snapshot);
      if (!wasArchived) throw error;
      hold?.release();
    }
  }
  void retry(write, { ...STORE_RETRIES, signal, onRetry });
}
