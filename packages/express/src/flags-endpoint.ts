import { createFlagsEndpoint, type FlagsEndpointOptions } from '@headgate/core/internal';
import type { RequestHandler } from 'express';
import { mount } from './mount.ts';

/**
 * Tells a browser its own values of the flags that are `public`.
 *
 * @example
 * app.use('/flags', flagsEndpoint());
 */
export function flagsEndpoint(options?: FlagsEndpointOptions): RequestHandler {
  return mount(createFlagsEndpoint(options));
}
