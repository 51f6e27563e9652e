/** A terminal signals the whole process group, and `npx` or `npm run` then passes the same signal on. */
const ECHO_WINDOW_MS = 500;

/** Calls `first` on the first signal and `later` on any that is not its echo. Returns the function that stops listening. */
export function listenForSignals(
  signals: readonly NodeJS.Signals[],
  first: (signal: NodeJS.Signals) => void,
  later: (signal: NodeJS.Signals) => void,
): () => void {
  let firstAt: number | undefined;
  const onSignal = (signal: NodeJS.Signals): void => {
    if (firstAt === undefined) {
      firstAt = performance.now();
      first(signal);
    } else if (performance.now() - firstAt > ECHO_WINDOW_MS) later(signal);
  };
  for (const signal of signals) process.on(signal, onSignal);
  return () => {
    for (const signal of signals) process.off(signal, onSignal);
  };
}

/** Kept on the process, which every copy of this module shares. */
const RUNNING = Symbol.for('headgate.runningShutdowns');

function runningShutdowns(): Set<Promise<unknown>> {
  const holder: NodeJS.Process & { [RUNNING]?: Set<Promise<unknown>> } = process;
  holder[RUNNING] ??= new Set();
  return holder[RUNNING];
}

/** Keeps the shutdown of another server from ending the process before `done`. */
export function holdExit(done: Promise<unknown>): void {
  runningShutdowns().add(done);
  void done.then(() => runningShutdowns().delete(done));
}

export async function exitProcess(clean: boolean): Promise<void> {
  if (!clean) process.exitCode = 1;
  for (const done of runningShutdowns()) await done;
  // One turn later, so that whoever awaits `done` sees the report.
  setImmediate(() => process.exit());
}
