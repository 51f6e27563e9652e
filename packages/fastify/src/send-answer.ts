import { Readable } from 'node:stream';
import type { EndpointAnswer } from '@headgate/core/internal';
import type { FastifyReply } from 'fastify';

export function sendAnswer(reply: FastifyReply, { status, headers, body }: EndpointAnswer): void {
  // A time-out may have answered while this was being worked out.
  if (reply.sent) return;
  for (const [name, value] of Object.entries(headers)) {
    if (value !== undefined) reply.header(name, value);
    else reply.removeHeader(name).raw.removeHeader(name);
  }
  reply.code(status).send(typeof body === 'string' ? body : Readable.fromWeb(body));
}
