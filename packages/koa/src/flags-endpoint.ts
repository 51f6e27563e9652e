import { createFlagsEndpoint, type FlagsEndpointOptions } from '@headgate/core/internal';
import type { Middleware } from 'koa';
import { mount } from './mount.ts';

/**
 * Serves the caller's public flags to a browser. Mount it after `featureConfig` and authentication.
 *
 * @example
 * app.use(flagsEndpoint('/flags'));
 */
export function flagsEndpoint(prefix: string, options?: FlagsEndpointOptions): Middleware {
  return mount(prefix, createFlagsEndpoint(options));
}
