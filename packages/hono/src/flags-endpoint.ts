import { createFlagsEndpoint, type FlagsEndpointOptions } from '@headgate/core/internal';
import type { Hono } from 'hono';
import { mount } from './mount.ts';

/**
 * Serves the caller's public flags to a browser. Mount it after `featureConfig` and authentication.
 *
 * @example
 * app.route('/flags', flagsEndpoint());
 */
export function flagsEndpoint(options?: FlagsEndpointOptions): Hono {
  return mount(createFlagsEndpoint(options));
}
