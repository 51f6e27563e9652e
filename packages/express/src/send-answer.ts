import type { Answer } from '@headgate/core/http';
import type { Response } from 'express';

/** Avoids `res.send`, which would add an ETag and could turn a probe's 200 into a 304. */
export function sendAnswer(res: Response, { status, headers, body }: Answer): void {
  // Time-out middleware may have answered while this was being worked out.
  if (res.headersSent) return;
  for (const [name, value] of Object.entries(headers)) {
    if (value === undefined) res.removeHeader(name);
    else res.setHeader(name, value);
  }
  res.statusCode = status;
  res.setHeader('content-length', Buffer.byteLength(body));
  res.end(body);
}
