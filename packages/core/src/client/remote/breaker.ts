const FAILURES_TO_OPEN = 3;

/** Stops asking a service that keeps failing. While it is open, one probe at a time goes out, which nobody waits for. */
export class Breaker {
  /** Why it is open. */
  cause: string | undefined;
  readonly #retryMs: number;
  #failures = 0;
  #nextProbeAt = 0;

  constructor(retryMs: number) {
    this.#retryMs = retryMs;
  }

  /** Whether a probe is due. Saying yes starts the wait for the next. */
  takeProbe(): boolean {
    if (Date.now() < this.#nextProbeAt) return false;
    this.#nextProbeAt = Date.now() + this.#retryMs;
    return true;
  }

  /** Returns whether that closed it. */
  succeed(): boolean {
    const wasOpen = this.cause !== undefined;
    this.#failures = 0;
    this.cause = undefined;
    return wasOpen;
  }

  /** Returns whether that opened it. A service that asks for a pause gets it at once. */
  fail(cause: string, pauseMs: number): boolean {
    if (++this.#failures < FAILURES_TO_OPEN && pauseMs === 0) return false;
    const wasClosed = this.cause === undefined;
    this.cause = cause;
    this.#nextProbeAt = Date.now() + Math.max(this.#retryMs, pauseMs);
    return wasClosed;
  }
}
