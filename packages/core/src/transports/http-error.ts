import { HeadgateError } from '../base/errors.ts';

/** A server may ask for longer, but a kill switch has to get through. */
const MAX_RETRY_AFTER_MS = 300_000;

function readRetryAfter(header: string | undefined): number {
  if (header === undefined) return 0;
  const waitMs = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return waitMs > 0 ? Math.min(waitMs, MAX_RETRY_AFTER_MS) : 0;
}

/** An answer with a status that was not expected. The body is left out, as it may echo a key. */
export class HttpError extends HeadgateError {
  readonly status: number;
  readonly retryAfterMs: number;

  constructor(status: number, retryAfter: string | undefined) {
    const { STATUS_CODES } = process.getBuiltinModule('node:http');
    const hint = status === 401 || status === 403 ? '; check the key or token' : '';
    super('http_status', `the server answered ${status} ${STATUS_CODES[status] ?? ''}`.trim() + hint);
    this.status = status;
    this.retryAfterMs = readRetryAfter(retryAfter);
  }
}

export function retryAfterOf(error: unknown): number {
  return (error instanceof HeadgateError && (error as Partial<HttpError>).retryAfterMs) || 0;
}
