import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempFolder } from '@headgate/testkit/folders';
import { editFile, REPOSITORY, runNode } from '@headgate/testkit/sandbox';
import request from 'supertest';
import { expect, it } from 'vitest';
import { entriesOf, publicPackages, readManifest } from '../build/workspace.ts';

const readme = readFileSync(join(REPOSITORY, 'README.md'), 'utf8');
const block = (language) => readme.split(`\`\`\`${language}\n`)[1].split('```')[0];

/** Points the sample's imports at the sources, so that the test needs no build. */
function fromSource(code) {
  const files = new Map(
    publicPackages(REPOSITORY)
      .flatMap(entriesOf)
      .map(({ rootSubpath, source }) => [`headgate${rootSubpath.slice(1)}`, join(REPOSITORY, source)]),
  ).set('express', import.meta.resolve('express'));
  return code.replace(/from '(.+)'/g, (_, specifier) => `from ${JSON.stringify(files.get(specifier))}`);
}

it("runs the README's app, whose gate and maintenance switch follow its flag file", async () => {
  const folder = tempFolder({ 'app.mjs': fromSource(block('js')), 'flags.yaml': block('yaml') });
  const socket = join(folder, 'app.sock');
  runNode(['--import', import.meta.resolve('tsx'), 'app.mjs'], folder, { PORT: socket });
  const app = request(`http+unix://${encodeURIComponent(socket)}`);
  const statusFor = async (user) => (await app.get('/beta').set('x-user', user)).status;

  await expect.poll(() => statusFor('ada')).toBe(200);
  expect(await statusFor('bob')).toBe(404);
  editFile(join(folder, 'flags.yaml'), 'maintenance-mode: false', 'maintenance-mode: true');
  await expect.poll(() => statusFor('ada')).toBe(503);
});

it('gives commands for the pnpm version that the repository pins', () => {
  const { packageManager } = readManifest(REPOSITORY);
  expect(new Set(readme.match(/pnpm@[\d.]+/g))).toEqual(new Set([packageManager]));
});
