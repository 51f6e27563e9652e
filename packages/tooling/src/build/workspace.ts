import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export type Ranges = Record<string, string>;

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  engines?: { node?: string };
  bin?: Record<string, string>;
  dependencies?: Ranges;
  optionalDependencies?: Ranges;
  devDependencies?: Ranges;
  peerDependencies?: Ranges;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}

export interface Package {
  /** Its folder in `packages/`. */
  folder: string;
  /** `exports` and `bin` name source files. */
  manifest: Manifest & { exports?: Record<string, string> };
}

export function readManifest<Shape = Manifest>(directory: string): Shape {
  return JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));
}

export function publicPackages(root: string): Package[] {
  return readdirSync(join(root, 'packages'))
    .filter((folder) => existsSync(join(root, 'packages', folder, 'package.json')))
    .sort()
    .map((folder) => ({ folder, manifest: readManifest(join(root, 'packages', folder)) }))
    .filter(({ manifest }) => !manifest.private);
}

export interface Entry {
  /** How the module is imported from its own package: `@headgate/core/http`. */
  specifier: string;
  /** Its key in its own package's `exports`: `./http`. */
  subpath: string;
  /** Its key in the root package's `exports`. */
  rootSubpath: string;
  /** From the repository's root. */
  source: string;
  /** Only our own packages import it. It is not pinned, and the root package, which holds them all, hides it. */
  isInternal: boolean;
}

function sourceOf(folder: string, name: string, file: string): string {
  if (!/^\.\/src\/.+\.ts$/.test(file))
    throw new Error(`"${name}" must name a TypeScript file under ./src/, not ${file}`);
  return `packages/${folder}/${file.slice(2)}`;
}

/** Core's modules sit at the top of the root package; every other package sits under its folder's name. */
export function entriesOf({ folder, manifest }: Package): Entry[] {
  return Object.entries(manifest.exports ?? {}).map(([subpath, file]) => ({
    specifier: manifest.name + subpath.slice(1),
    subpath,
    rootSubpath: folder === 'core' ? subpath : `./${folder}${subpath.slice(1)}`,
    source: sourceOf(folder, subpath, file),
    isInternal: subpath === './internal',
  }));
}

export interface Command {
  name: string;
  source: string;
  /** As `stemOf` gives it for a module. */
  stem: string;
}

export function commandsOf({ folder, manifest }: Package): Command[] {
  return Object.entries(manifest.bin ?? {}).map(([name, file]) => ({
    name,
    source: sourceOf(folder, name, file),
    stem: `bin-${name}`,
  }));
}

/** The name of a subpath's file in `dist/`, without its extension. */
export function stemOf(subpath: string): string {
  return subpath === '.' ? 'index' : subpath.slice(2).replaceAll('/', '-');
}

/**
 * Libraries that are built into `dist/`, each at the version that `devDependencies` pins. As published, zod takes
 * longer to load than all the rest, and the others fail somewhere: Jest cannot load ESM, and an ESM bundle cannot call
 * `require` for UMD or for Node's modules.
 */
export const INLINED: readonly string[] = [
  'hyparquet-writer',
  'jsonc-parser',
  'toml-eslint-parser',
  'yaml',
  'zod',
];
