import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The names that the nearest package.json depends on. */
export function dependenciesOf(folder: string): Set<string> {
  const file = join(folder, 'package.json');
  if (!existsSync(file)) return dirname(folder) === folder ? new Set() : dependenciesOf(dirname(folder));
  try {
    const { dependencies, devDependencies } = JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
    return new Set(Object.keys({ ...dependencies, ...devDependencies }));
  } catch {
    return new Set();
  }
}

/** How the app imports one of Headgate's packages: by its own name, or through the all-in-one package. */
export function importName(dependencies: ReadonlySet<string>, name: string): string {
  if (!dependencies.has('headgate') || dependencies.has('@headgate/core')) return `@headgate/${name}`;
  return name === 'core' ? 'headgate' : `headgate/${name}`;
}
