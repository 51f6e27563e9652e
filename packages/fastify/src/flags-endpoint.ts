import { createFlagsEndpoint, type FlagsEndpointOptions } from '@headgate/core/internal';
import type { FastifyPluginAsync } from 'fastify';
import { mount } from './mount.ts';
import { ownOptions } from './own-options.ts';

/**
 * Tells a browser its own values of the flags that are `public`.
 *
 * @example
 * await app.register(flagsEndpoint, { prefix: '/flags' });
 */
export const flagsEndpoint: FastifyPluginAsync<FlagsEndpointOptions> = async (app, options) =>
  mount(createFlagsEndpoint(ownOptions(options)))(app, {});
