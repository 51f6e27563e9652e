import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasBrowser, openPage } from '@headgate/testkit/browser';
import { tempFile } from '@headgate/testkit/folders';
import { editFile, runNode } from '@headgate/testkit/sandbox';
import { expect, it } from 'vitest';

it.skipIf(!hasBrowser)(
  'shows a loading state, then its flags, and follows a flip with no reload',
  async () => {
    const folder = join(import.meta.dirname, '..');
    const file = tempFile('flags.yaml', readFileSync(join(folder, 'flags.yaml')));
    const { output } = runNode(['--import', 'tsx', 'src/server.ts'], folder, { PORT: '0', FLAG_FILE: file });
    await expect.poll(output).toContain('Open');

    const page = await openPage('about:blank');
    const held = [];
    await page.route('**/evaluate/flags', (route) => held.push(route), { times: 1 });
    await page.goto(/http\S+/.exec(output())[0]);
    await page.getByText('Loading…').waitFor();
    await expect.poll(() => held.length).toBe(1);
    await held[0].continue();
    await page.getByRole('button', { name: 'Sign up' }).waitFor();
    expect(await page.getByText('Free delivery').count()).toBe(0);

    editFile(file, 'default: false', 'default: true');
    await page.getByText('Free delivery').waitFor();
  },
);
