/** Waits that double with each failure. Each is drawn from the upper half, so a fleet does not retry in step. */
export class Backoff {
  readonly #minMs: number;
  readonly #maxMs: number;
  #failures = 0;

  constructor(minMs: number, maxMs: number) {
    this.#minMs = minMs;
    this.#maxMs = maxMs;
  }

  next(): number {
    return Math.min(this.#maxMs, this.#minMs * 2 ** this.#failures++) * (0.5 + Math.random() / 2);
  }

  reset(): void {
    this.#failures = 0;
  }
}
