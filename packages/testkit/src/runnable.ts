import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';
import { afterAll } from 'vitest';

const folders: string[] = [];
afterAll(() => {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
});

/** Leaves installed packages where they are, but for zod, which is slow to load. Each file keeps its own address. */
const inPlace: Plugin = {
  name: 'in-place',
  setup({ onResolve, onLoad, resolve }) {
    onResolve({ filter: /^[@\w]/ }, async ({ path, pluginData, kind, resolveDir }) => {
      if (pluginData === inPlace || path === 'zod') return undefined;
      const found = await resolve(path, { kind, resolveDir, pluginData: inPlace });
      return found.path.includes('node_modules') ? { path: found.path, external: true } : undefined;
    });
    onResolve({ filter: /^\..*\.cjs$/ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, path),
      external: true,
    }));
    onLoad({ filter: /\.m?ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path))),
      loader: 'ts',
      resolveDir: dirname(path),
    }));
  },
};

/**
 * Compiles TypeScript programs for child processes, which then start several times as fast as under tsx. They share
 * one copy of what they import, and last as long as the test file. Gives their paths.
 */
export async function runnable(...scripts: string[]): Promise<string[]> {
  const outdir = mkdtempSync(join(tmpdir(), 'headgate-runnable-'));
  folders.push(outdir);
  await build({
    entryPoints: scripts.map((script, index) => ({ in: script, out: `program-${index}` })),
    outdir,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    treeShaking: false,
    platform: 'node',
    format: 'esm',
    // As Node resolves, since Node loads what is left in place.
    conditions: [],
    // For a program that is CommonJS.
    banner: { js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);" },
    plugins: [inPlace],
    logLevel: 'silent',
  });
  return scripts.map((_script, index) => join(outdir, `program-${index}.mjs`));
}
