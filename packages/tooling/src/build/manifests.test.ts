import { join } from 'node:path';
import { tempFolder } from '@headgate/testkit/folders';
import { REPOSITORY } from '@headgate/testkit/sandbox';
import { subset, valid } from 'semver';
import { expect, it } from 'vitest';
import { expectedManifests } from './manifests.ts';
import { INLINED, readManifest } from './workspace.ts';

function rootOf(packages) {
  const files = Object.entries(packages).map(([folder, fields]) => [
    `packages/${folder}/package.json`,
    JSON.stringify({ name: `@headgate/${folder}`, ...fields }),
  ]);
  const root = tempFolder({ 'package.json': '{}', ...Object.fromEntries(files) });
  return expectedManifests(root).get(root);
}

it('keeps the packaging fields in step with the packages', () => {
  for (const [directory, expected] of expectedManifests(REPOSITORY)) {
    expect(readManifest(directory), 'run `pnpm manifests`').toEqual(expected);
  }
});

it('claims no version of Node that a library which it installs or inlines does not', () => {
  const { engines, dependencies } = readManifest(REPOSITORY);
  const narrower = [...Object.keys(dependencies), ...INLINED, 'tsdown'].filter(
    (name) =>
      !subset(engines.node, readManifest(join(REPOSITORY, 'node_modules', name)).engines?.node ?? '*'),
  );
  expect(narrower).toEqual([]);
});

it('pins each library that it inlines, so that a git install builds what was tested', () => {
  const { devDependencies } = readManifest(REPOSITORY);
  expect(INLINED.filter((name) => !valid(devDependencies[name]))).toEqual([]);
});

it("carries a new package's subpaths, command, dependencies and peers into the root package", () => {
  const root = rootOf({
    tool: {
      exports: { './extra': './src/extra/index.ts' },
      bin: { tool: './src/bin.ts' },
      dependencies: { '@headgate/core': 'workspace:^', commander: '^14' },
      peerDependencies: { koa: '^3' },
      devDependencies: { '@types/koa': '^3.1', koa: '^3.2', yaml: '2.9.1' },
    },
    hidden: { private: true, exports: { '.': './src/index.ts' }, dependencies: { ws: '^8' } },
  });
  expect(Object.keys(root.exports)).toEqual(['./tool/extra', './package.json']);
  expect(root.exports['./tool/extra'].require.default).toBe('./dist/tool-extra.cjs');
  expect(root.bin).toEqual({ tool: './dist/bin-tool.mjs' });
  expect(root.dependencies).toEqual({ commander: '^14' });
  expect(root.peerDependenciesMeta).toEqual({ koa: { optional: true } });
  expect(root.devDependencies).toEqual({ '@types/koa': '^3.1', yaml: '2.9.1' });
});

it.each([
  ['zod as both ^3 and ^4', { a: { dependencies: { zod: '^3' } }, b: { dependencies: { zod: '^4' } } }],
  [
    'exported as ./http',
    { core: { exports: { './http': './src/http.ts' } }, http: { exports: { '.': './src/a.ts' } } },
  ],
  ['under ./src/', { a: { exports: { '.': './index.js' } } }],
])('refuses packages that cannot be joined: %s', (message, packages) => {
  expect(() => rootOf(packages)).toThrow(message);
});
