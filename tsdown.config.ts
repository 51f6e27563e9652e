import { cpSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin } from 'rolldown';
import { esmExternalRequirePlugin } from 'rolldown/plugins';
import { defineConfig, type UserConfig } from 'tsdown';
import {
  embeddedPanel,
  inlinedLicences,
  lateLibraries,
  unshakenSources,
  workspaceSources,
} from './packages/tooling/src/build/plugins.ts';
import {
  commandsOf,
  type Entry,
  entriesOf,
  INLINED,
  type Package,
  publicPackages,
  stemOf,
} from './packages/tooling/src/build/workspace.ts';

const packages = publicPackages('.');

/** Editors are pointed at this file, so its path in each package stays as the docs give it. */
const SCHEMA = 'packages/core/src/document/flags.schema.json';
const SCHEMA_PATHS: Record<string, string> = {
  headgate: 'core/src/document/flags.schema.json',
  '@headgate/core': 'document/flags.schema.json',
};

/** yaml requires these without `node:`, which is all that a bundle for workerd leaves out. */
const BARE_BUILTINS = ['buffer', 'process'];

/** Few files, side by side, in both formats. What is imported with `import()` is a file of its own. */
function build(
  name: string,
  directory: string,
  contents: Package[],
  subpathOf: (entry: Entry) => string,
  plugins: Plugin[] = [],
): UserConfig {
  const outDir = resolve(directory, 'dist');
  const modules = contents
    .flatMap(entriesOf)
    .map((entry) => [stemOf(subpathOf(entry)), resolve(entry.source)]);
  const commands = contents.flatMap(commandsOf).map(({ stem, source }) => [stem, resolve(source)]);
  const schemaPath = SCHEMA_PATHS[name];
  return {
    name,
    cwd: resolve(directory),
    entry: Object.fromEntries([...modules, ...commands]),
    outDir,
    format: ['esm', 'cjs'],
    tsconfig: resolve('tsconfig.json'),
    dts: true,
    // The default removes what it takes for dead code.
    minify: false,
    // Any other import that the package does not declare fails the build.
    deps: { onlyBundle: [...INLINED, 'eslint-visitor-keys', 'hyparquet'] },
    // tsdown leaves its own `plugins` option out of the pass that writes CommonJS declarations.
    inputOptions: (options) => ({
      ...options,
      resolve: { ...options.resolve, mainFields: ['module', 'main'] },
      plugins: [
        plugins,
        unshakenSources(),
        embeddedPanel(),
        lateLibraries(),
        inlinedLicences(),
        esmExternalRequirePlugin({ external: BARE_BUILTINS }),
        options.plugins,
      ],
    }),
    outputOptions: {
      // Jest refuses `import()`.
      dynamicImportInCjs: false,
      polyfillRequire: false,
      paths: Object.fromEntries(BARE_BUILTINS.map((name) => [name, `node:${name}`])),
    },
    report: false,
    checks: { pluginTimings: false },
    hooks: { 'build:done': () => void (schemaPath && cpSync(SCHEMA, join(outDir, schemaPath))) },
  };
}

const paths = Object.fromEntries(
  packages.flatMap(entriesOf).map(({ specifier, source }) => [specifier, [resolve(source)]]),
);

export default defineConfig([
  {
    ...build('headgate', '.', packages, (entry) => entry.rootSubpath, [workspaceSources(packages)]),
    dts: { compilerOptions: { paths } },
  },
  ...packages.map((each) =>
    build(each.manifest.name, `packages/${each.folder}`, [each], (entry) => entry.subpath),
  ),
]);
