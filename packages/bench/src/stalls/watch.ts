import { setTimeout as sleep } from 'node:timers/promises';
import { getHeapStatistics } from 'node:v8';

export interface Watched {
  /** The longest wait between two turns of the event loop. */
  readonly stallMs: number;
  readonly totalMs: number;
  /** Over what was in use before, garbage included. */
  readonly peakMb: number;
  /** What is still in use after a collection. */
  readonly keptMb: number;
}

function collected(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

/** Watches `work`, and for `afterMs` more, in which the cache file is written. */
export async function watch(work: () => Promise<unknown>, afterMs = 0): Promise<Watched> {
  const before = collected();
  await sleep(50);
  const start = performance.now();
  let [last, stallMs, peak] = [start, 0, before];
  const timer = setInterval(() => {
    stallMs = Math.max(stallMs, performance.now() - last);
    peak = Math.max(peak, getHeapStatistics().used_heap_size);
    last = performance.now();
  }, 1);
  await work();
  const totalMs = performance.now() - start;
  await sleep(afterMs + 2);
  clearInterval(timer);
  return { stallMs, totalMs, peakMb: (peak - before) / 1e6, keptMb: (collected() - before) / 1e6 };
}
