import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { startClient } from '@headgate/testkit/clients';
import { save, tempFile, tempFolder } from '@headgate/testkit/folders';
import { QUICK_RETRIES, standIn } from '@headgate/testkit/stand-in';
import { describe, expect, it } from 'vitest';
import { envSource, fileSource, httpSource, memorySource } from '../entries/index.ts';

describe('the cache file', () => {
  it('starts the app while its source is down, holds no credentials, and serves no other source', async () => {
    const folder = tempFolder();
    const cacheFile = join(folder, 'deep/cache.json');
    const service = await standIn(() => ({ flags: { n: 1 } }));
    const env = { FEATURE_FLAG_KEY: 'secret-3' };
    const start = (path = '/flags') =>
      startClient(
        [
          httpSource({
            url: `${service.url}${path}?k=secret-1`,
            headers: { k: 'secret-2' },
            ...QUICK_RETRIES,
          }),
          envSource({ env }),
        ],
        { cacheFile },
      );
    const first = await start();
    service.respond = () => ({ flags: { n: 2 } });
    await first.features.refresh();
    await first.features.close();
    expect(statSync(cacheFile).mode & 0o777).toBe(0o600);
    expect(readdirSync(join(folder, 'deep'))).toEqual(['cache.json']);
    expect(readFileSync(cacheFile, 'utf8')).not.toContain('secret');

    service.respond = (_, response) => response.writeHead(500).end();
    await expect(start('/staging')).rejects.toThrow('answered 500');
    await expect(start('/flags?project=b&')).rejects.toThrow('answered 500');
    const { features } = await start();
    expect(features.getValue('n', 0)).toBe(2);
    expect(features.status()).toMatchObject({ state: 'stale', sources: [{ serving: 'cache' }, {}] });
    service.respond = () => ({ flags: { n: 3 } });
    await expect.poll(() => features.getValue('n', 0)).toBe(3);
  });

  it('is written again after a failure, with no further change to bring that about', async () => {
    const folder = tempFolder();
    const cacheFile = join(folder, 'cache/flags.json');
    const source = memorySource({ flags: { a: true } });
    const { logs } = await startClient(source, { cacheFile });
    rmSync(join(folder, 'cache'), { recursive: true });
    save(join(folder, 'cache'), '');
    source.set('a', { enabled: false });
    await expect.poll(() => logs).toEqual([expect.stringContaining('cannot be written')]);
    rmSync(join(folder, 'cache'));
    await expect.poll(() => logs[1]).toContain('up to date again');
    expect(readFileSync(cacheFile, 'utf8')).toContain('"enabled":false');
  });

  it('carries last good definitions, and their kills, across any number of restarts', async () => {
    const cacheFile = join(tempFolder(), 'cache.json');
    const segments = 'segments: { all: { conditions: [] } }\n';
    const path = tempFile(
      'flags.yaml',
      `${segments}flags: { a: { rules: [{ segment: all }] }, b: true, c: "1.9" }`,
    );
    const restart = async () => {
      const { features } = await startClient(fileSource(path, { settleMs: 0 }), { cacheFile });
      await features.close();
      return features.getAll();
    };
    await restart();
    save(path, 'flags: { a: { typo: 1 }, b: { enabled: false, typo: 1 }, c: 1.10, d: 4 }');
    for (let round = 0; round < 2; round++)
      expect(await restart()).toEqual({ a: true, b: false, c: '1.9', d: 4 });
    save(path, '');
    expect(await restart()).toEqual({ a: true, b: false, c: '1.9', d: 4 });
    save(path, 'flags: { fresh: { typo: 1 } }');
    await expect(restart()).rejects.toThrow('flags.fresh.typo');
  });

  it.each(['', '{"version":1,"sour', '{"version":99}'])('is a warning when it holds %j', async (text) => {
    const cacheFile = tempFile('cache.json', text);
    const { logs } = await startClient(memorySource({ flags: { a: 1 } }), { cacheFile });
    expect(logs).toEqual([expect.stringMatching(/^warn: .*is ignored/)]);
    expect(JSON.parse(readFileSync(cacheFile, 'utf8')).sources[0].data).toEqual({ flags: { a: 1 } });
  });

  it('is a warning when it cannot be written', async () => {
    const { features, logs } = await startClient(memorySource({ flags: { a: true } }), {
      cacheFile: join(tempFile('file', ''), 'cache.json'),
    });
    expect(features.isEnabled('a')).toBe(true);
    expect(logs.at(-1)).toMatch(/^warn: .*cannot be written/);
  });
});
