import { h } from './dom.js';

export const DAY_MS = 86_400_000;
const RELATIVE = new Intl.RelativeTimeFormat('en');
/** @type {[Intl.RelativeTimeFormatUnit, number][]} */
const UNITS = [
  ['day', DAY_MS],
  ['hour', 3_600_000],
  ['minute', 60_000],
];

/** `3 hours ago` @param {string} instant */
export function ago(instant) {
  const distance = Date.parse(instant) - Date.now();
  const unit = UNITS.find(([, length]) => Math.abs(distance) >= length);
  return unit ? RELATIVE.format(Math.trunc(distance / unit[1]), unit[0]) : 'just now';
}

/** In the reader's zone, which it names. @param {string} instant */
export const localTime = (instant) =>
  h(
    'time',
    { datetime: instant, title: instant },
    new Date(instant).toLocaleString(undefined, {
      year: 'numeric',
      month: 'short',
      day: 'numeric',
      hour: '2-digit',
      minute: '2-digit',
      timeZoneName: 'short',
    }),
  );
