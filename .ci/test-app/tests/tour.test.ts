import { join } from 'node:path';
import { tempFolder } from '@headgate/testkit/folders';
import { standIn } from '@headgate/testkit/stand-in';
import { startRedis } from '@headgate/testkit/stores';
import { setup as replane } from '@headgate/testkit/vendors/replane';
import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { installed, program, RUNTIMES, run } from './app.ts';

async function services() {
  const flags = await standIn(() => ({ flags: { http: true } }));
  return { FLAGS_URL: flags.url, REDIS_URL: (await startRedis()).url, ...(await replane()) };
}

async function expectTour(runtime, args, folder = tempFolder()) {
  expect(await run(runtime, args, folder, await services())).toBe('toured\n');
}

describe('every format, source and store, and the panel', () => {
  describe.each(Object.entries(RUNTIMES))('on %s', (_, runtime) => {
    it.each(['tour-esm.mjs', 'tour-cjs.cjs'])('%s', (name) => expectTour(runtime, [program(name)]));
  });

  it.each([[['core']], [['hono', 'control', 'telemetry']], [['redis', 'vendors']]])(
    'with %j as CommonJS, and the rest as ESM',
    (names) => expectTour(process.execPath, [program('tour-mixed.mjs'), ...names]),
  );

  it.each([
    ['tour-esm.mjs', 'esm', false],
    ['tour-esm.mjs', 'esm', true],
    ['tour-esm.mjs', 'cjs', false],
    ['tour-cjs.cjs', 'cjs', true],
  ])('from %s bundled as %s (minified: %s), with nothing beside it', async (name, format, minify) => {
    const folder = tempFolder();
    const outfile = join(folder, format === 'esm' ? 'app.mjs' : 'app.cjs');
    const { warnings } = await build({
      entryPoints: [program(name)],
      bundle: true,
      platform: 'node',
      format,
      minify,
      outfile,
    });
    expect(warnings).toEqual([]);
    await expectTour(process.execPath, [outfile], folder);
  });

  it("under Jest's defaults, which then exits by itself", async () => {
    const env = { ...(await services()), FOLDER: tempFolder() };
    const report = await run(
      process.execPath,
      [installed('jest/bin/jest.js'), '--json'],
      program('jest'),
      env,
    );
    expect(JSON.parse(report)).toMatchObject({ numPassedTests: 4, numFailedTests: 0 });
  });
});
