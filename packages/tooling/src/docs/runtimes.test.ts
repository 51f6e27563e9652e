import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { tempFolder } from '@headgate/testkit/folders';
import { runnable } from '@headgate/testkit/runnable';
import { REPOSITORY } from '@headgate/testkit/sandbox';
import { expect, it } from 'vitest';
import { samplesOf } from './pages.ts';

it('has a CommonJS app that says why it could not start before it exits', async () => {
  const [{ code }] = samplesOf('docs/runtimes.md');
  const folder = tempFolder({ 'app.cts': code, 'flags.yaml': 'flags: { beta: { percentge: 5 } }' });
  symlinkSync(join(REPOSITORY, 'packages/tooling/node_modules'), join(folder, 'node_modules'));
  const args = await runnable(join(folder, 'app.cts'));
  expect(spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/flags\.yaml:1.*percentage/),
  });
});
