import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import request from 'supertest';
import { describe, expect, it } from 'vitest';
import { tempFolder } from './folders.ts';
import { editFile, type Running, runNode } from './sandbox.ts';

interface Example extends Running {
  url: string;
  edit(from: string, to: string): void;
}

/** Starts the example on a copy of its flag file. */
async function start(folder: URL): Promise<Example> {
  const flags = readFileSync(new URL('flags.yaml', folder), 'utf8');
  const file = join(tempFolder({ 'flags.yaml': flags }), 'flags.yaml');
  const env = { PORT: '0', FLAG_FILE: file };
  const running = runNode(['--import', 'tsx', 'src/server.ts'], fileURLToPath(folder), env);
  await expect.poll(running.output).toContain('curl');
  const [url = ''] = /http:\/\/127\.0\.0\.1:\d+/.exec(running.output()) ?? [];
  return { ...running, url, edit: (from, to) => editFile(file, from, to) };
}

/** Every example serves the same routes from the same flags. */
export function describeExample(name: string, folder: URL): void {
  describe(name, () => {
    it('follows each edit that its flag file suggests, with no restart', async () => {
      const { url, edit } = await start(folder);
      const get = (path: string, user = 'guest') => request(url).get(path).set('x-user', user);
      const status = async (path: string, user?: string) => (await get(path, user)).status;

      await get('/beta').expect(404);
      edit('beta: false', 'beta: true');
      await expect.poll(() => status('/beta')).toBe(200);

      await get('/reports').expect(404);
      await get('/reports', 'ada').expect(200, { reportsFor: 'ada' });
      edit('percentage: 0', 'percentage: 100');
      await expect.poll(() => status('/reports')).toBe(200);
      edit('enabled: true', 'enabled: false');
      await expect.poll(() => status('/reports', 'ada')).toBe(404);

      expect((await get('/products')).body).toHaveLength(2);
      expect((await get('/products', 'ada')).body).toHaveLength(4);

      await get('/').expect('cache-control', 'no-cache');
      edit('edge-caching: false', 'edge-caching: true');
      await expect.poll(async () => (await get('/')).get('cache-control')).toBe('public, max-age=60');

      edit('maintenance-mode: false', 'maintenance-mode: true');
      await expect.poll(() => status('/')).toBe(503);
      await get('/livez').expect(200);
      await get('/readyz').expect(200);
      edit('maintenance-mode: true', 'maintenance-mode: false');
      await expect.poll(() => status('/')).toBe(200);
    });

    it('prints the address and token of its control panel', async () => {
      const { url, output } = await start(folder);
      const [, token] = /\/admin\/#token=(\S+)/.exec(output()) ?? [];
      await request(url)
        .post('/admin/api/flags/beta/on')
        .auth(String(token), { type: 'bearer' })
        .send({})
        .expect(200);
      await expect.poll(async () => (await request(url).get('/beta')).status).toBe(200);
    });

    it('finishes a running request after Ctrl+C, then exits cleanly', async () => {
      const { url, child, exited } = await start(folder);
      const response = await fetch(`${url}/slow`);
      child.kill('SIGINT');
      expect(await response.text()).toBe('working\ndone\n');
      expect(await exited).toEqual([0, null]);
    });
  });
}
