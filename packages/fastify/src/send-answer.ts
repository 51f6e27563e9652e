import type { Answer } from '@headgate/core/http';
import type { FastifyReply } from 'fastify';

export function sendAnswer(reply: FastifyReply, { status, headers, body }: Answer): void {
  // A time-out may have answered while this was being worked out.
  if (reply.sent) return;
  for (const [name, value] of Object.entries(headers)) {
    if (value !== undefined) reply.header(name, value);
    else reply.removeHeader(name).raw.removeHeader(name);
  }
  reply.code(status).send(body);
}
