import { isDate } from '@headgate/core/internal';
import type { Verdict } from './check.ts';

const RELATIVE = /^-?(\d+)([hdwmy])$/;
const HOURS: Readonly<Record<string, number>> = { h: 1, d: 24, w: 168 };

/** PostHog goes back one step at a time, so a day that a short month cuts off stays cut off. */
function stepBack(now: number, steps: number, monthsEach: number): number {
  const date = new Date(now);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth()];
  let day = date.getUTCDate();
  for (let step = 1; step <= Math.min(steps, 24); step++) {
    day = Math.min(day, new Date(Date.UTC(year, month - step * monthsEach + 1, 0)).getUTCDate());
  }
  return date.setUTCFullYear(year, month - steps * monthsEach, day);
}

function instant(value: unknown): number {
  const isReadable = typeof value === 'string' || typeof value === 'number' || isDate(value);
  return isReadable ? new Date(value).getTime() : Number.NaN;
}

function boundary(expected: unknown): (now: number) => number {
  const [, digits, unit] = RELATIVE.exec(String(expected)) ?? [];
  const count = Number(digits);
  if (unit === undefined || count >= 10_000) {
    const fixed = instant(expected);
    return () => fixed;
  }
  const hours = HOURS[unit];
  if (hours) return (now) => now - count * hours * 3_600_000;
  return (now) => stepBack(now, count, unit === 'y' ? 12 : 1);
}

/** `is_date_after` (direction 1) or `is_date_before` (-1), with a date or an age such as `-7d`. */
export function liesBeyond(expected: unknown, direction: 1 | -1): (actual: unknown, now: number) => Verdict {
  const boundaryAt = boundary(expected);
  return (actual, now) => {
    const distance = instant(actual) - boundaryAt(now);
    return Number.isNaN(distance) ? 'unknown' : distance * direction > 0;
  };
}
