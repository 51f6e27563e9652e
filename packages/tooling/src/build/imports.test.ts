import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { REPOSITORY, runNode } from '@headgate/testkit/sandbox';
import { expect, test } from 'vitest';
import { entriesOf, publicPackages } from './workspace.ts';

/** What each package may import of ours, where that is not core alone. It is the table in docs/architecture.md. */
const ALLOWED = { core: [], redis: ['core', 'control'], cli: 'any' };

/** Within these packages, a folder imports only from those after it. They are the tables in docs/architecture.md. */
const ORDERS = {
  core: [
    'entries',
    'http',
    'sources',
    'transports',
    'client',
    'snapshot',
    'document',
    'evaluation',
    'formats',
    'base',
  ],
  cli: ['.', 'commands', 'input', 'analysis', 'output'],
};

const packages = publicPackages(REPOSITORY);
const entries = new Map(packages.flatMap(entriesOf).map(({ specifier, source }) => [specifier, source]));
const packageOf = (file) => file.split(/[\\/]/)[1];

const imports = packages.flatMap(({ folder }) =>
  readdirSync(join(REPOSITORY, 'packages', folder, 'src'), { recursive: true })
    .filter((name) => /(?<!\.test)\.[tj]s$/.test(name))
    .map((name) => join('packages', folder, 'src', name))
    .flatMap((file) =>
      Array.from(
        readFileSync(join(REPOSITORY, file), 'utf8').matchAll(
          /^(?:import|export) (type )?(?:[^;'=]*from )?'((?:\.|@headgate\/)[^']+)';|\bimport\('((?:\.|@headgate\/)[^']+)'\)[^.}]/gm,
        ),
        ([, isType, fixed, lazy]) => {
          const specifier = fixed ?? lazy;
          const isRelative = specifier.startsWith('.');
          return {
            file,
            specifier,
            isRelative,
            isType,
            target: isRelative ? relative('.', join(dirname(file), specifier)) : entries.get(specifier),
          };
        },
      ),
    ),
);

test('packages import only the ones that they may, and by their public names', () => {
  const isAllowed = ({ file, target, isRelative }) => {
    if (target === undefined) return false;
    const allowed = ALLOWED[packageOf(file)] ?? ['core'];
    return isRelative
      ? packageOf(target) === packageOf(file)
      : allowed === 'any' || allowed.includes(packageOf(target));
  };
  expect(imports.length).toBeGreaterThan(500);
  expect(
    imports.filter((each) => !isAllowed(each)).map(({ file, specifier }) => `${file} imports ${specifier}`),
  ).toEqual([]);
});

test('packages take what is not public from core/internal alone', () => {
  const strays = imports.filter(({ specifier }) =>
    /^@headgate\/core\/(?!internal$|testing$)/.test(specifier),
  );
  expect(strays.map(({ file, specifier }) => `${file} imports ${specifier}`)).toEqual([]);
});

test.each(Object.entries(ORDERS))('the folders of %s import one way, types included', (name, order) => {
  const rankOf = (file) =>
    order.indexOf(dirname(relative(join('packages', name, 'src'), file)).split(/[\\/]/)[0]);
  const inner = imports.filter(({ file, isRelative }) => isRelative && packageOf(file) === name);
  const wrong = inner.filter(({ file, target }) => rankOf(file) === -1 || rankOf(target) < rankOf(file));
  expect(wrong.map(({ file, specifier }) => `${file} imports ${specifier}`)).toEqual([]);
});

test('only tests import the testkit', () => {
  const users = ['packages', 'examples']
    .flatMap((top) => readdirSync(join(REPOSITORY, top)).map((folder) => join(top, folder, 'src')))
    .filter((folder) => packageOf(folder) !== 'testkit' && existsSync(join(REPOSITORY, folder)))
    .flatMap((folder) =>
      readdirSync(join(REPOSITORY, folder), { recursive: true }).map((name) => join(folder, name)),
    )
    .filter((file) => /(?<!\.test)\.tsx?$/.test(file) && !file.includes('fixtures'))
    .filter((file) => readFileSync(join(REPOSITORY, file), 'utf8').includes("'@headgate/testkit"));
  expect(users).toEqual([]);
});

test('no module imports itself, however indirectly, other than for types', () => {
  const cycles = [];
  const done = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(' > '));
    else if (!done.has(file))
      for (const { target } of imports.filter((each) => each.file === file && !each.isType))
        visit(target, [...path, file]);
    done.add(file);
  };
  for (const { file } of imports) visit(file, []);
  expect(cycles).toEqual([]);
});

test('core, the adapters and a start from memory load no heavy library', async () => {
  const hook = `import { writeSync } from 'node:fs';
    export async function resolve(specifier, context, next) { writeSync(1, 'loaded ' + specifier + '\\n'); return next(specifier, context); }`;
  const script = `import { createRequire, register } from 'node:module';
    register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hook)}`)});
    const { createFeatures, memorySource } = await import('@headgate/core');
    for (const adapter of ['express', 'fastify', 'koa', 'hono']) await import('@headgate/' + adapter);
    (await createFeatures({ sources: [memorySource({ flags: { beta: { percentage: 5 } } })] })).isEnabled('beta');
    console.log(Object.keys(createRequire(import.meta.url).cache).join('\\n'), '\\nstarted');`;
  const { output } = runNode(
    ['--import', 'tsx', '--input-type=module', '-e', script],
    import.meta.dirname,
    {},
  );
  await expect.poll(output).toMatch(/loaded zod.*\nstarted/s);
  expect(
    output().match(
      /(loaded |node_modules\/)(undici|semver|ipaddr\.js|lru-cache|yaml|toml-eslint-parser|jsonc-parser|re2js|eventsource-parser)\b/g,
    ),
  ).toBeNull();
});
