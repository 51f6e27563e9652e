import { checkEndpoint, type Endpoint, nodeRequest, pathOf } from '@headgate/core/internal';
import type { FastifyPluginAsync, FastifyReply, FastifyRequest, FastifySchema } from 'fastify';
import { sendAnswer } from './send-answer.ts';

/**
 * Serves one of Headgate's endpoints, such as the control panel, under the prefix that it is registered with.
 *
 * @example
 * await app.register(mount(controlPanel({ store, token })), { prefix: '/admin/flags' });
 */
export function mount(endpoint: Endpoint<FastifyRequest>): FastifyPluginAsync {
  checkEndpoint(endpoint);
  return async function mounted(app) {
    // The endpoint reads its own body, and only once it knows who is asking.
    app.removeAllContentTypeParsers();
    app.addContentTypeParser('*', (_request, _payload, done) => done(null));
    const depth = app.prefix.split('/').filter(Boolean).length;
    async function handler(request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
      const path = `/${pathOf(request.url).split('/').filter(Boolean).slice(depth).join('/')}`;
      const particulars = {
        url: request.originalUrl,
        path,
        address: request.ip,
        featureConfig: request.featureConfig,
        native: request,
      };
      const answer = await endpoint.answer(nodeRequest(request.raw, particulars));
      if (answer) sendAnswer(reply, answer);
      else reply.callNotFound();
      return reply;
    }
    const options = {
      config: { maintenance: !endpoint.servesDuringMaintenance },
      schema: { hide: true } as FastifySchema,
    };
    app.all('/', options, handler).all('/*', options, handler);
  };
}
