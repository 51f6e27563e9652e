import { type Features, HeadgateError } from '@headgate/core';
import { type ClientOption, type ClientSlot, slotOf } from '@headgate/core/internal';
import type { FastifyContextConfig, FastifyInstance } from 'fastify';

/** Holds, on an instance, the client or promise that was given to the `featureConfig` in force there. */
const CLIENT = Symbol.for('headgate.client');

/** Marks the `config` of a probe's route. */
export const PROBE = Symbol.for('headgate.probe');

export function isProbe(config: FastifyContextConfig | undefined): boolean {
  return config !== undefined && PROBE in config;
}

export function givenClientOf(instance: FastifyInstance): ClientOption<'status' | 'close'> | undefined {
  return Reflect.get(instance, CLIENT);
}

export function clientOf(instance: FastifyInstance): ClientSlot | undefined {
  const given = givenClientOf(instance);
  return given && slotOf(given);
}

/** Gives the instance `features`. */
export function decorateWithClient(app: FastifyInstance, given: ClientOption<'status' | 'close'>): void {
  const client = slotOf(given);
  function getter(): Features {
    if (client.features) return client.features;
    const message =
      'app.features is not there until the promise that was given to featureConfig resolves: await it';
    throw new HeadgateError('client_pending', message);
  }
  app.decorate('features', client.features ?? { getter });
  app.decorate<object>(CLIENT, given);
}
