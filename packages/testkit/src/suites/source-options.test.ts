import { fileStore } from '@headgate/control';
import {
  createFeatures,
  envSource,
  fileSource,
  functionSource,
  httpSource,
  memorySource,
} from '@headgate/core';
import { memorySink } from '@headgate/telemetry';
import * as vendors from '@headgate/vendors';
import { expect, test } from 'vitest';

// Nothing here is started, so nothing connects.
const baseUrl = 'http://127.0.0.1:1';
const VENDORS = {
  appConfigSource: { application: 'a', environment: 'e', profile: 'p' },
  featBitSource: { sdkKey: 'k' },
  flaggySource: { apiKey: 'k' },
  flagifySource: { projectKey: 'p', publicKey: 'k' },
  foffSource: { apiKey: 'k', scope: 's' },
  postHogSource: { projectKey: 'p', secretKey: 'k' },
  replaneSource: { sdkKey: 'k' },
  sylphxSource: { apiKey: 'k', org: 'o', project: 'p', environment: 'e' },
};

test.each([
  ...Object.entries(vendors).map(([name, make]) => [
    name,
    (more) => make({ ...VENDORS[name], baseUrl, ...more }),
  ]),
  ['httpSource', (more) => httpSource({ url: baseUrl, ...more })],
  ['fileSource', (more) => fileSource('flags.yaml', more)],
  ['envSource', envSource],
  ['functionSource', (more) => functionSource(() => true, more)],
  ['fileStore', (more) => fileStore('flags.yaml', more)],
  ['memorySink', memorySink],
  ['remote', (remote) => createFeatures({ sources: [memorySource()], remote })],
])('%s refuses a misspelt option', async (name, make) => {
  await expect(async () => make({ baseURL: baseUrl })).rejects.toThrow(`Unknown option "baseURL" of ${name}`);
});
