/**
 * Cloudflare's runtime. A timer, a fetch or an `AbortController` belongs to the request that made it, and ends
 * with that request. None of them can be made outside one.
 */
export const isWorkerd: boolean =
  (globalThis as { navigator?: { userAgent?: string } }).navigator?.userAgent === 'Cloudflare-Workers';

/** False while workerd runs a module's top level. */
export function canWait(): boolean {
  if (!isWorkerd) return true;
  try {
    clearTimeout(setTimeout(() => {}));
    return true;
  } catch {
    return false;
  }
}

/** Has workerd finish the work even if the running request ends first. Elsewhere, work outlives requests anyway. */
export function outliveRequest(work: unknown): void {
  if (!isWorkerd || !canWait()) return;
  const workers = process.getBuiltinModule('cloudflare:workers') as {
    waitUntil(work: Promise<unknown>): void;
  };
  // A failure is for whoever began the work to report.
  workers.waitUntil(Promise.allSettled([work]));
}

/** Keeps a timer from holding the process open. Where timers are plain numbers, there is no process to hold. */
export function inBackground(timer: NodeJS.Timeout): NodeJS.Timeout {
  timer.unref?.();
  return timer;
}
