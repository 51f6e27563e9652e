/**
 * Runs `task` one call at a time. Calls made during a run share the next one, so each sees a run that
 * began after it. `task` must not reject.
 */
export function singleFlight(task: () => Promise<void>): () => Promise<void> {
  let running: Promise<void> = Promise.resolve();
  let queued: Promise<void> | undefined;
  return () => {
    queued ??= running.then(() => {
      queued = undefined;
      return task();
    });
    running = queued;
    return queued;
  };
}
