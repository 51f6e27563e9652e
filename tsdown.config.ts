import { cpSync, readdirSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { defineConfig, type UserConfig } from 'tsdown';
import { entriesOf, type Package, publicPackages } from './packages/tooling/src/build/workspace.ts';

const packages = publicPackages('.');

/** Files in `src/` that are not TypeScript keep their place, so `new URL('./page.html', import.meta.url)` works. */
function copyAssets({ folder }: Package, sourceRoot: string, outDir: string): void {
  for (const file of readdirSync(resolve('packages', folder, 'src'), {
    recursive: true,
    withFileTypes: true,
  })) {
    const from = join(file.parentPath, file.name);
    const path = relative(sourceRoot, from);
    if (file.isFile() && !/\.ts$|(^|[\\/])(fixtures|__snapshots__)[\\/]/.test(path))
      cpSync(from, join(outDir, path));
  }
}

/** One output file for each source file, in both formats. */
function build(name: string, directory: string, sourceRoot: string, contents: Package[]): UserConfig {
  const outDir = resolve(directory, 'dist');
  const files = contents.flatMap(({ folder, manifest }) =>
    Object.values({ ...manifest.exports, ...manifest.bin }).map((file) => resolve('packages', folder, file)),
  );
  return {
    name,
    cwd: resolve(directory),
    root: resolve(sourceRoot),
    entry: Object.fromEntries(files.map((file) => [relative(sourceRoot, file).replace(/\.ts$/, ''), file])),
    outDir,
    format: ['esm', 'cjs'],
    unbundle: true,
    tsconfig: resolve('tsconfig.json'),
    dts: true,
    // An import that the package does not declare fails the build.
    deps: { onlyBundle: [] },
    report: false,
    checks: { pluginTimings: false },
    hooks: {
      'build:done': () => {
        for (const each of contents) copyAssets(each, resolve(sourceRoot), outDir);
      },
    },
  };
}

// npm builds the root package with no workspace links, so our own packages are found by path.
const sources = new Map(
  packages.flatMap(entriesOf).map(({ specifier, source }) => [specifier, resolve(source)]),
);
const paths = Object.fromEntries([...sources].map(([specifier, source]) => [specifier, [source]]));
const workspaceSources = {
  name: 'workspace-sources',
  resolveId: (specifier: string) => sources.get(specifier),
};

export default defineConfig([
  {
    ...build('headgate', '.', 'packages', packages),
    // tsdown leaves its own `plugins` option out of the pass that writes CommonJS declarations.
    inputOptions: (options) => ({ ...options, plugins: [workspaceSources, options.plugins] }),
    dts: { compilerOptions: { paths } },
  },
  ...packages.map((each) =>
    build(each.manifest.name, `packages/${each.folder}`, `packages/${each.folder}/src`, [each]),
  ),
]);
