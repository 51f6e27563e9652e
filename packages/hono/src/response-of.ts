import type { EndpointAnswer } from '@headgate/core/internal';
import type { Context } from 'hono';
import type { StatusCode } from 'hono/utils/http-status';

export function responseOf(c: Context, { status, headers, body }: EndpointAnswer): Response {
  // On the context, because Hono lets what earlier middleware set there win over a response's own headers.
  for (const [name, value] of Object.entries(headers)) c.header(name, value);
  // A 204 or 304 refuses even an empty body.
  return c.newResponse(body === '' ? null : body, status as StatusCode);
}
