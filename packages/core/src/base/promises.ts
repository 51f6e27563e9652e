/**
 * For what an app's own code returns. `instanceof` would miss a library's promise, and under Jest any that comes
 * from one of Node's modules.
 */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}

/** Keeps a promise that nobody waits for from ending the process if it rejects. */
export function ignoreRejection(promise: PromiseLike<unknown>): void {
  promise.then(undefined, () => {});
}
