// Each of these is a Rolldown plugin. None imports from the workspace: a git install builds without its links.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import type { Plugin } from 'rolldown';
import { PANEL_FILES } from '../../../control/src/admin/panel-files.ts';
import { entriesOf, type Package, readManifest } from './workspace.ts';

/** Finds our own packages by path, so that the root package holds them all. */
export function workspaceSources(packages: readonly Package[]): Plugin {
  const sources = new Map(
    packages.flatMap(entriesOf).map(({ specifier, source }) => [specifier, resolve(source)]),
  );
  return { name: 'workspace-sources', resolveId: (specifier) => sources.get(specifier) };
}

/** Ships every statement of ours. Tree-shaking drops a call whose result is unused, even one made to see if it throws. */
export function unshakenSources(): Plugin {
  return {
    name: 'unshaken-sources',
    transform: (code, id) =>
      /node_modules|\.d\.[cm]?ts$|^\0/.test(id) ? undefined : { code, moduleSideEffects: 'no-treeshake' },
  };
}

/** Ships the panel's files as text in a module. */
export function embeddedPanel(): Plugin {
  return {
    name: 'embedded-panel',
    load: (id) =>
      basename(id) === 'panel-files.ts'
        ? `export const PANEL_FILES = ${JSON.stringify(PANEL_FILES)};`
        : undefined,
  };
}

/** Ships each `libraries.cjs` as it is, for both formats, so that its `require` calls stay what they are. */
export function lateLibraries(): Plugin {
  return {
    name: 'late-libraries',
    resolveId: {
      order: 'pre',
      handler(specifier, importer) {
        if (!importer || basename(specifier) !== 'libraries.cjs') return undefined;
        const file = resolve(dirname(importer), specifier);
        const fileName = `${basename(file.slice(0, file.lastIndexOf(`${sep}src${sep}`)))}-libraries.cjs`;
        this.emitFile({ type: 'asset', fileName, source: readFileSync(file) });
        return { id: `./${fileName}`, external: true };
      },
    },
  };
}

/** Ships the licence of each library that is inlined. */
export function inlinedLicences(): Plugin {
  return {
    name: 'inlined-licences',
    generateBundle(_options, bundle) {
      const modules = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' && file.fileName.endsWith('.mjs') ? file.moduleIds : [],
      );
      const folders = new Set(
        modules.flatMap((id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []),
      );
      const notices = [...folders].map((folder) => {
        const { name, version } = readManifest(folder);
        const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
        if (licence === undefined) this.error(`${name} is inlined, but has no licence file`);
        return `${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`;
      });
      if (notices.length > 0)
        this.emitFile({
          type: 'asset',
          fileName: 'THIRD-PARTY-LICENSES.txt',
          source: notices.sort().join('\n\n'),
        });
    },
  };
}
