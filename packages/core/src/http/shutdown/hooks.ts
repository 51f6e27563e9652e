import { settlesWithin } from '../../base/deadline.ts';
import { HeadgateError, messageOf } from '../../base/errors.ts';
import type { Log } from '../../base/log.ts';
import type { ShutdownHook } from './options.ts';
import type { HookFailure } from './report.ts';

export interface NamedHook {
  readonly name: string;
  readonly run: ShutdownHook;
}

/** This share of the time is kept for later hooks, so that one which hangs cannot starve them. */
const RESERVED_SHARE = 0.25;

/** Runs every hook in order, within `timeoutMs` in all. */
export async function runHooks(
  hooks: readonly NamedHook[],
  timeoutMs: number,
  log: Log,
): Promise<HookFailure[]> {
  const failures: HookFailure[] = [];
  const endsAt = performance.now() + timeoutMs;
  const reservedEachMs = (timeoutMs * RESERVED_SHARE) / Math.max(1, hooks.length - 1);
  for (const [index, { name, run }] of hooks.entries()) {
    const laterHooks = hooks.length - 1 - index;
    const limitMs = Math.max(1, Math.round(endsAt - performance.now() - laterHooks * reservedEachMs));
    try {
      if (!(await settlesWithin(Promise.resolve(run()), limitMs))) {
        throw new HeadgateError('hook_timeout', `still running after ${limitMs} ms (see hookTimeoutMs)`);
      }
    } catch (error) {
      failures.push({ hook: name, error });
      log.error(`shutdown hook ${name} failed: ${messageOf(error)}`);
    }
  }
  return failures;
}
