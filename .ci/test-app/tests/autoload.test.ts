import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { APP, program, run } from './app.ts';

const exporting = (name, more = '') => `export { ${name} as default } from '@headgate/fastify'; ${more}`;
const configured = (name, options) =>
  exporting(name, `export const autoConfig = ${JSON.stringify(options)};`);

/** Autoloads these files during maintenance, and gives each path's status and what was logged. */
async function load(files, paths, options = {}) {
  const dir = mkdtempSync(join(APP, 'autoloaded-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), text);
  }
  const args = [
    program('autoload.mjs'),
    JSON.stringify({ dir, options: { database: 'shared' }, ...options }),
    ...paths,
  ];
  return JSON.parse(await run(process.execPath, args));
}

it('takes no prefix from a folder, and passes over the shared options', async () => {
  const files = {
    'external/maintenance.js': exporting('maintenanceMode'),
    'external/health.js': exporting('healthChecks'),
    'external/config.js': exporting(
      'featureConfig',
      'export const autoConfig = (app) => ({ features: app.features });',
    ),
    'external/shutdown.js': configured('gracefulShutdown', { signals: [] }),
    'flags/index.js': exporting('flagsEndpoint'),
  };
  expect(await load(files, ['/shop', '/livez', '/external/livez'])).toEqual({
    statuses: [503, 200, 404],
    logs: [],
  });
  const { 'flags/index.js': endpoint } = files;
  expect(await load({ 'flags/index.js': endpoint }, ['/flags'])).toEqual({ statuses: [200], logs: [] });
});

it.each(['', 'external/'])('keeps a deliberate prefix in the folder "%s"', async (folder) => {
  const files = {
    [`${folder}maintenance.js`]: configured('maintenanceMode', { prefix: '/billing' }),
    [`${folder}health.js`]: exporting('healthChecks', "export const prefixOverride = '/ops';"),
  };
  const paths = ['/shop', '/billing', '/ops/livez', '/livez'];
  expect(await load(files, paths)).toEqual({ statuses: [200, 503, 200, 404], logs: [] });
});

it.each([
  [
    'a misspelt option',
    { 'a.js': configured('maintenanceMode', { readonly: true }) },
    'did you mean "readOnly"',
  ],
  [
    'a switch that may be meant for its folder',
    { 'billing/a.js': configured('maintenanceMode', { flag: 'billing' }) },
    'covers the whole app',
  ],
  [
    'a second file, which autoload drops',
    { 'a.js': exporting('maintenanceMode'), 'b.js': exporting('maintenanceMode') },
    'registers only one',
  ],
  [
    'appendAutoPrefix',
    { 'external/a.js': exporting('healthChecks') },
    "from its folder's name",
    { appendAutoPrefix: true },
  ],
])('warns of %s', async (_name, files, warning, options) => {
  expect((await load(files, [], options)).logs).toEqual([expect.stringContaining(warning)]);
});
