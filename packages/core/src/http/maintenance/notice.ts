import { isRecord } from '../../base/json.ts';
import { is, mustBe, type OptionCheck } from '../../base/options.ts';
import type { Outcome } from '../../evaluation/decision.ts';
import { parseInstant } from '../../evaluation/instants.ts';
import type { MaintenanceNotice } from './options.ts';

interface Details {
  readonly title?: string;
  readonly message?: string;
  readonly readOnly?: boolean;
  readonly retryAfterSeconds?: number;
  readonly until?: string;
}

const MAX_RETRY_SECONDS = 2 ** 31 - 1;
const TEXT = { expected: 'text', accepts: (value: unknown): boolean => typeof value === 'string' };

const FIELDS: Record<keyof Details, { expected: string; accepts(value: unknown): boolean }> = {
  title: TEXT,
  message: TEXT,
  readOnly: { expected: 'true or false', accepts: (value) => typeof value === 'boolean' },
  retryAfterSeconds: {
    expected: `a number of seconds from 0 to ${MAX_RETRY_SECONDS}`,
    accepts: (value) => typeof value === 'number' && value >= 0 && value <= MAX_RETRY_SECONDS,
  },
  until: {
    expected: 'an instant such as 2027-01-09T03:00:00Z',
    accepts: (value) => typeof value === 'string' && !Number.isNaN(parseInstant(value)),
  },
};

/** The check for the option that gives a detail's default. */
export function detail(field: keyof Details): OptionCheck<undefined> {
  return is.orNull(mustBe(FIELDS[field].expected, FIELDS[field].accepts));
}

type Complain = (field: string, expected: string) => void;

/** The usable fields of `given`. */
function readDetails(given: unknown, complain: Complain): Details {
  const details: Record<string, unknown> = {};
  if (!isRecord(given)) return details;
  for (const [field, { accepts, expected }] of Object.entries(FIELDS)) {
    const value = given[field];
    if (value === undefined || value === null) continue;
    if (accepts(value)) details[field] = value;
    else complain(field, expected);
  }
  return details;
}

/** Builds the reader of a flag's details. A bad detail in a flag is only left out. */
export function compileNotice(
  defaults: Details,
): (outcome: Outcome, complain: Complain) => MaintenanceNotice {
  return ({ value, payload }, complain) => {
    const stated = {
      ...readDetails(value, complain),
      ...readDetails(typeof payload === 'string' ? { message: payload } : payload, complain),
    };
    const details = { ...defaults, ...stated };
    const readOnly = details.readOnly ?? false;
    const title = details.title || (readOnly ? 'Changes are paused' : 'Down for maintenance');
    const message =
      details.message ||
      (readOnly
        ? 'The service is read-only during maintenance. Your change was not saved.'
        : 'The service is unavailable while we work on it. Please try again later.');
    const endsAt = parseInstant(details.until ?? '');
    const secondsLeft = (endsAt - Date.now()) / 1000;
    const seconds = stated.retryAfterSeconds ?? (secondsLeft > 0 ? secondsLeft : defaults.retryAfterSeconds);
    return {
      title,
      message,
      html: { title: escapeHtml(title), message: escapeHtml(message) },
      readOnly,
      retryAfterSeconds: seconds === undefined ? undefined : Math.ceil(seconds),
      until: secondsLeft > 0 ? new Date(endsAt).toISOString() : undefined,
    };
  };
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
