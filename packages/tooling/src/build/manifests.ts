import { join } from 'node:path';
import {
  commandsOf,
  entriesOf,
  INLINED,
  type Manifest,
  type Package,
  publicPackages,
  type Ranges,
  readManifest,
  stemOf,
} from './workspace.ts';

/** A name, and the path of its built file without the extension. */
type Target = [name: string, stem: string];

function shippedFields(modules: Target[], commands: Target[]): object {
  const main = modules.find(([subpath]) => subpath === '.')?.[1];
  const subpaths = modules.filter(([subpath]) => subpath !== '.');
  const formats = modules.map(([subpath, stem]) => [
    subpath,
    {
      import: { types: `${stem}.d.mts`, default: `${stem}.mjs` },
      require: { types: `${stem}.d.cts`, default: `${stem}.cjs` },
    },
  ]);
  // `main`, `types` and `typesVersions` serve `moduleResolution: node10`, which ignores `exports`.
  const legacyTypes = subpaths.map(([subpath, stem]) => [subpath.slice(2), [`${stem}.d.cts`]]);
  return {
    main: main && `${main}.cjs`,
    types: main && `${main}.d.cts`,
    bin: commands.length
      ? Object.fromEntries(commands.map(([name, stem]) => [name, `${stem}.mjs`]))
      : undefined,
    exports: { ...Object.fromEntries(formats), './package.json': './package.json' },
    typesVersions: subpaths.length ? { '*': Object.fromEntries(legacyTypes) } : undefined,
  };
}

const moduleTarget = (subpath: string): Target => [subpath, `./dist/${stemOf(subpath)}`];
const commandTargets = (each: Package): Target[] =>
  commandsOf(each).map(({ name, stem }) => [name, `./dist/${stem}`]);

function packageManifest(each: Package, { engines }: Manifest): object {
  const shipped = shippedFields(
    entriesOf(each).map(({ subpath }) => moduleTarget(subpath)),
    commandTargets(each),
  );
  return { ...each.manifest, engines, files: ['dist'], publishConfig: { access: 'public', ...shipped } };
}

/** Joins lists of dependencies, leaving out the workspace's own packages. */
function joinRanges(lists: (Ranges | undefined)[]): Ranges {
  const joined = new Map<string, string>();
  for (const [name, range] of lists.flatMap((list) => Object.entries(list ?? {}))) {
    if (range.startsWith('workspace:')) continue;
    const earlier = joined.get(name) ?? range;
    if (earlier !== range) throw new Error(`Packages ask for ${name} as both ${earlier} and ${range}`);
    joined.set(name, range);
  }
  return Object.fromEntries([...joined].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/**
 * A git install builds with the root's dependencies alone. It needs the libraries that are inlined, and each
 * framework's types, without which whatever is inferred from them would silently be declared as `any`.
 */
function neededToBuild({
  peerDependencies = {},
  peerDependenciesMeta,
  devDependencies = {},
}: Manifest): Ranges {
  const types = Object.keys(peerDependencies)
    .filter((name) => !peerDependenciesMeta?.[name]?.optional)
    .map((name) => (`@types/${name}` in devDependencies ? `@types/${name}` : name));
  return Object.fromEntries(
    Object.entries(devDependencies).filter(([name]) => [...types, ...INLINED].includes(name)),
  );
}

function rootManifest(current: Manifest, packages: Package[]): object {
  const manifests = packages.map(({ manifest }) => manifest);
  const modules = packages
    .flatMap(entriesOf)
    .filter(({ isInternal }) => !isInternal)
    .map(({ rootSubpath }) => moduleTarget(rootSubpath));
  const clash = modules.find(([subpath], index) => modules.findIndex(([other]) => other === subpath) < index);
  if (clash) throw new Error(`Two packages would be exported as ${clash[0]}`);
  const commands = packages.flatMap(commandTargets);
  const optional = joinRanges(manifests.map((manifest) => manifest.optionalDependencies));
  const peers = joinRanges(manifests.map((manifest) => manifest.peerDependencies));
  return {
    ...current,
    files: ['dist', 'docs'],
    ...shippedFields(modules, commands),
    dependencies: joinRanges(manifests.map((manifest) => manifest.dependencies)),
    optionalDependencies: Object.keys(optional).length ? optional : undefined,
    peerDependencies: peers,
    peerDependenciesMeta: Object.fromEntries(Object.keys(peers).map((name) => [name, { optional: true }])),
    devDependencies: joinRanges([
      { ...current.devDependencies, ...joinRanges(manifests.map(neededToBuild)) },
    ]),
  };
}

/** What each shipped package.json should hold, by directory, given the packages' `exports`, `bin` and dependencies. */
export function expectedManifests(root: string): Map<string, object> {
  const packages = publicPackages(root);
  const current = readManifest(root);
  return new Map([
    [root, rootManifest(current, packages)],
    ...packages.map((each) => [join(root, 'packages', each.folder), packageManifest(each, current)] as const),
  ]);
}
