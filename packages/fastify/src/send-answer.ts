import { Readable } from 'node:stream';
import { closeIfUpgrade, type EndpointAnswer, whenConnected } from '@headgate/core/internal';
import type { FastifyReply } from 'fastify';

export function sendAnswer(reply: FastifyReply, { status, headers, body }: EndpointAnswer): void {
  // A time-out may have answered while this was being worked out.
  if (reply.sent) return;
  for (const [name, value] of Object.entries(headers)) {
    if (value !== undefined) reply.header(name, value);
    else reply.removeHeader(name).raw.removeHeader(name);
  }
  closeIfUpgrade(reply.request.raw, reply.raw);
  reply.code(status).send(typeof body === 'string' ? body : Readable.fromWeb(whenConnected(reply.raw, body)));
}
