import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export type Ranges = Record<string, string>;

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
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
  /** Its key in the root package's `exports`: `./http`. */
  rootSubpath: string;
  /** From the repository's root. */
  source: string;
  /** Only our own packages import it. It is not pinned, and the root package, which holds them all, hides it. */
  isInternal: boolean;
}

/** Core's modules sit at the top of the root package; every other package sits under its folder's name. */
export function entriesOf({ folder, manifest }: Package): Entry[] {
  return Object.entries(manifest.exports ?? {}).map(([subpath, file]) => ({
    specifier: manifest.name + subpath.slice(1),
    rootSubpath: folder === 'core' ? subpath : `./${folder}${subpath.slice(1)}`,
    source: `packages/${folder}/${file.slice(2)}`,
    isInternal: subpath === './internal',
  }));
}
