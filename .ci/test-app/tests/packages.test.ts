import { readdirSync, readFileSync } from 'node:fs';
import { redisSource, redisStore } from '@headgate/redis';
import { startClient } from '@headgate/testkit/clients';
import { BY, closing, startRedis } from '@headgate/testkit/stores';
import { Redis } from 'ioredis5';
import { expect, it } from 'vitest';
import { installed, program, run } from './app.ts';

const shipped = readdirSync(installed('@headgate'))
  .filter((name) => !['testkit', 'tooling'].includes(name))
  .flatMap((name) =>
    readdirSync(installed(`@headgate/${name}/dist`)).map((file) => `@headgate/${name}/dist/${file}`),
  );
const textOf = (file) => readFileSync(installed(file), 'utf8');

it('no shipped module finds a file by its own address', () => {
  const modules = shipped.filter((file) => /\.[cm]js$/.test(file));
  expect(modules.length).toBeGreaterThan(20);
  expect(
    modules.filter((file) => /createRequire|import\.meta|__dirname|__filename/.test(textOf(file))),
  ).toEqual([]);
});

it('core ships its schema where the docs point editors, and the licences of what it inlines', () => {
  expect(JSON.parse(textOf('@headgate/core/dist/document/flags.schema.json')).properties.flags).toBeDefined();
  const names = textOf('@headgate/core/dist/THIRD-PARTY-LICENSES.txt').match(/^[\w-]+(?= \d+\.\d+\.\d+$)/gm);
  expect(names).toEqual(expect.arrayContaining(['jsonc-parser', 'toml-eslint-parser', 'yaml', 'zod']));
});

it('core, an adapter and a start from memory load few files', async () => {
  const script = `const { createFeatures, memorySource } = require('@headgate/core');
    require('@headgate/fastify');
    createFeatures({ sources: [memorySource({ flags: { beta: { percentage: 5 } } })] })
      .then(() => console.log(Object.keys(require.cache).join('\\n')));`;
  const files = (await run(process.execPath, ['-e', script])).trim().split('\n');
  const packages = new Set(files.map((file) => /node_modules\/((@[^/]+\/)?[^/]+)/.exec(file)[1]));
  expect([...packages].sort()).toEqual([
    '@headgate/core',
    '@headgate/fastify',
    'fastest-levenshtein',
    'fastify-plugin',
  ]);
  expect(files.length).toBeLessThan(25);
});

it('clients of ioredis 5 and 6 compile, and a table of options that disagrees with its interface does not', async () => {
  const options = '--noEmit --strict --skipLibCheck --target es2022 --module nodenext --types node'.split(
    ' ',
  );
  const compiled = run(process.execPath, [installed('typescript/bin/tsc'), ...options, program('types.mts')]);
  expect(await compiled.catch(({ stdout }) => stdout || 'failed')).toBe('');
});

it('an ioredis 5 client carries a store and a source', async () => {
  const client = closing(new Redis((await startRedis()).url));
  const store = redisStore({ client });
  await store.push({ flags: { beta: true } }, BY);
  const { features } = await startClient(redisSource({ client }));
  expect(features.isEnabled('beta')).toBe(true);
  await store.off('beta', BY);
  await expect.poll(() => features.isEnabled('beta')).toBe(false);
});
