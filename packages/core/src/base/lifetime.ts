import { inBackground, isWorkerd, outliveRequest } from './runtime.ts';

interface Alarm {
  readonly dueAt: number;
  task(): unknown;
}

/** As much of an `AbortSignal` as sources use. It outlives workerd's requests, and keeps the timers that would not. */
class LastingSignal {
  aborted = false;
  readonly alarms = new Set<Alarm>();
  readonly #listeners = new Set<() => void>();

  addEventListener(_type: 'abort', listener: () => void): void {
    this.#listeners.add(listener);
  }

  removeEventListener(_type: 'abort', listener: () => void): void {
    this.#listeners.delete(listener);
  }

  abort(): void {
    if (this.aborted) return;
    this.aborted = true;
    for (const listener of this.#listeners) {
      try {
        listener();
      } catch {
        // What it would stop belongs to another request, and ends with that one.
      }
    }
  }
}

const alarmsOf = (signal: AbortSignal): Set<Alarm> | undefined => (signal as Partial<LastingSignal>).alarms;

/** An `AbortController` for something that runs for longer than a request, such as a source. */
export function createLifetime(): Pick<AbortController, 'signal' | 'abort'> {
  if (!isWorkerd) return new AbortController();
  const signal = new LastingSignal();
  return { signal: signal as unknown as AbortSignal, abort: () => signal.abort() };
}

/**
 * Calls `task` after a while, without keeping the process alive. On workerd it waits for a request to call `runDue`.
 * Returns the function that cancels it.
 */
export function later(signal: AbortSignal, waitMs: number, task: () => unknown): () => void {
  const alarms = alarmsOf(signal);
  if (alarms) {
    const alarm = { dueAt: Date.now() + waitMs, task };
    alarms.add(alarm);
    return () => void alarms.delete(alarm);
  }
  const timer = inBackground(setTimeout(task, waitMs));
  return () => clearTimeout(timer);
}

/** Starts the tasks that `later` has kept and whose time has come. */
export function runDue(signal: AbortSignal): void {
  const alarms = alarmsOf(signal) ?? new Set();
  for (const alarm of [...alarms]) {
    if (alarm.dueAt <= Date.now() && alarms.delete(alarm)) outliveRequest(alarm.task());
  }
}
