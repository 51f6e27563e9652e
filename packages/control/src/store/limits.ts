import { HeadgateError } from '@headgate/core';
import { MAX_BYTES } from '@headgate/core/internal';

/** A kill switch adds a few bytes, so other writes stop this far short of the limit. */
const KEPT_FOR_KILL_SWITCHES = 64 * 1024;

/** Past the limit no app would load the flags, and no write could mend them. */
export function refuseGrowth(name: string, bytes: number, growth: number, isKillSwitch: boolean): void {
  if (growth <= 0 || bytes + growth <= MAX_BYTES - (isKillSwitch ? 0 : KEPT_FOR_KILL_SWITCHES)) return;
  throw new HeadgateError(
    'too_large',
    `Nothing was written, because ${name} would reach the limit of ${MAX_BYTES / 2 ** 20} MiB`,
  );
}
