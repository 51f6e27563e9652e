import {
  createFlagsEndpoint,
  type FlagsEndpointOptions,
  VISIBLE_FLAGS_OPTIONS,
} from '@headgate/core/internal';
import type { FastifyPluginAsync } from 'fastify';
import { mount } from './mount.ts';
import { OwnOptions } from './own-options.ts';

const own = new OwnOptions('flagsEndpoint', VISIBLE_FLAGS_OPTIONS);

const plugin: FastifyPluginAsync<FlagsEndpointOptions> = async function flagsEndpoint(app, given) {
  await mount(createFlagsEndpoint(own.read(app, given).options))(app, {});
};

/**
 * Tells a browser its own values of the flags that are `public`.
 *
 * @example
 * await app.register(flagsEndpoint, { prefix: '/flags' });
 */
export const flagsEndpoint: FastifyPluginAsync<FlagsEndpointOptions> = own.attachTo(plugin);
