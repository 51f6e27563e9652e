// Long work is written once, as a generator that yields wherever it may be interrupted. Callers choose how to run it.
import { setImmediate } from 'node:timers';

export type Steps<Result> = Generator<void, Result, void>;

const SLICE_MS = 3;
// Taken at load, so that fake timers which a test installs later cannot leave a slice waiting.
const nextTurn = setImmediate;

/** Lets the event loop serve whatever is waiting. */
export const pause = (): Promise<void> => new Promise((resolve) => nextTurn(resolve));

export function atOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

export function* withEachStep<Result>(steps: Steps<Result>, after: () => void): Steps<Result> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    yield after();
  }
}

/** Runs the steps a few milliseconds at a time, so that requests are served meanwhile. Short work never waits. */
export async function inSlices<Result>(steps: Steps<Result>, onSlice?: () => void): Promise<Result> {
  let endsAt = performance.now() + SLICE_MS;
  for (;;) {
    const step = steps.next();
    const isSpent = performance.now() >= endsAt;
    if (isSpent) {
      onSlice?.();
      await pause();
      endsAt = performance.now() + SLICE_MS;
    }
    if (step.done) return step.value;
  }
}

export function mapInSlices<Item, Result>(
  items: Iterable<Item>,
  convert: (item: Item) => Result,
): Promise<Result[]> {
  function* each(): Steps<Result[]> {
    const results: Result[] = [];
    for (const item of items) yield void results.push(convert(item));
    return results;
  }
  return inSlices(each());
}
