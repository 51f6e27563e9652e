import { messageOf } from '../../base/errors.ts';
import type { Log } from '../../base/log.ts';
import { inBackground } from '../../base/runtime.ts';

/** Fails by throwing, rejecting or returning `false`. `signal` aborts at the time limit. */
export type ReadinessCheck = (options: { signal: AbortSignal }) => unknown;

type Result = 'ok' | 'failed' | 'timeout';
export type CheckResults = Readonly<Record<string, Result>>;

/** Builds the runner of the app's checks. Probes that overlap share one run. It never rejects. */
export function compileChecks(
  checks: Readonly<Record<string, ReadinessCheck>>,
  timeoutMs: number,
): (log: Log) => Promise<CheckResults> {
  const entries = Object.entries(checks);
  let previous: CheckResults = {};
  let running: Promise<CheckResults> | undefined;

  async function runAll(log: Log): Promise<CheckResults> {
    const results = entries.map(async ([name, check]) => {
      const [result, words] = await runCheck(check, timeoutMs);
      // Probes come every few seconds, so only a change is logged.
      if (result !== (previous[name] ?? 'ok')) {
        log[result === 'ok' ? 'info' : 'warn'](`readiness check "${name}" ${words}`);
      }
      return [name, result] as const;
    });
    previous = Object.fromEntries(await Promise.all(results));
    running = undefined;
    return previous;
  }

  return (log) => (running ??= runAll(log));
}

function runCheck(check: ReadinessCheck, timeoutMs: number): Promise<[result: Result, words: string]> {
  return new Promise((resolve) => {
    const limit = new AbortController();
    const timer = inBackground(
      setTimeout(() => {
        resolve(['timeout', `took more than ${timeoutMs} ms`]);
        limit.abort();
      }, timeoutMs),
    );
    Promise.resolve({ signal: limit.signal })
      .then(check)
      .then(
        (value) => resolve(value === false ? ['failed', 'returned false'] : ['ok', 'passes again']),
        (error: unknown) => resolve(['failed', `failed: ${messageOf(error)}`]),
      )
      .finally(() => clearTimeout(timer));
  });
}
