import type { Source } from '@headgate/core';
import {
  checkDuration,
  checkSourceOptions,
  invalidOption,
  type NetworkOptions,
  network,
  requireText,
} from '@headgate/core/internal';
import { endpoint } from '../endpoint.ts';
import { compileManifest } from './dialect.ts';

const ENVIRONMENTS = ['production', 'staging', 'development'] as const;

export interface FlaggySourceOptions extends NetworkOptions {
  apiKey: string;
  /** Default: `production`. */
  environment?: (typeof ENVIRONMENTS)[number];
  /** Put the user's key in the rollout hash, as SDK 2.1 did and SDK 3.0 does not. Default: false. */
  bucketByUser?: boolean;
  /** Default: `https://api.flaggy.io`. */
  baseUrl?: string | URL;
  /** 0 turns polling off. Default: 60,000. */
  pollIntervalMs?: number;
  /** Default: `flaggy`. */
  name?: string;
}

/**
 * Flags from Flaggy's manifest, polled and evaluated locally.
 *
 * @example
 * flaggySource({ apiKey: process.env.FLAGGY_API_KEY, bucketByUser: true });
 */
export function flaggySource(options: FlaggySourceOptions): Source {
  const apiKey = requireText('apiKey', options?.apiKey);
  const {
    environment = 'production',
    bucketByUser = false,
    baseUrl = 'https://api.flaggy.io',
    pollIntervalMs = 60_000,
    name = 'flaggy',
  } = options;
  // The SDK reads any other name as production.
  if (!ENVIRONMENTS.includes(environment))
    throw invalidOption('environment', `one of ${ENVIRONMENTS.join(', ')}`);
  if (typeof bucketByUser !== 'boolean') throw invalidOption('bucketByUser', 'true or false');
  checkDuration('pollIntervalMs', pollIntervalMs);
  const url = endpoint(baseUrl)`/public/manifest?environment=${environment}`;
  checkSourceOptions('flaggySource', options, [
    'apiKey',
    'environment',
    'bucketByUser',
    'baseUrl',
    'pollIntervalMs',
    'name',
  ]);
  const connect = network(options, [apiKey]);
  return {
    name: requireText('name', name),
    identity: JSON.stringify([url.href, apiKey]),
    dialect: { open: () => (data) => compileManifest(data, bucketByUser) },
    start: (feed) => connect(feed).pollUrl(pollIntervalMs, { url, headers: { 'x-api-key': apiKey } }),
  };
}
