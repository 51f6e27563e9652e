import { dirname, join } from 'node:path';
import { REPOSITORY } from '@headgate/testkit/sandbox';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { entriesOf, publicPackages } from './workspace.ts';

const entries = publicPackages(REPOSITORY)
  .flatMap(entriesOf)
  .filter(({ isInternal }) => !isInternal);

/** Types too, which a program can depend on as much as on a function. */
function exportsOf(source) {
  const file = ts.createSourceFile(
    source,
    ts.sys.readFile(join(REPOSITORY, source)),
    ts.ScriptTarget.Latest,
    true,
  );
  const names = file.statements.flatMap((node) => {
    if (ts.isExportDeclaration(node))
      return node.exportClause.elements.map(
        (each) => (node.isTypeOnly || each.isTypeOnly ? 'type ' : '') + each.name.text,
      );
    const isType = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
    return ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export
      ? [(isType ? 'type ' : '') + node.name.text]
      : [];
  });
  return names.sort();
}

// Released names may be added to, but never taken away.
test('each package exports what is pinned', async () => {
  const listing = entries.map(({ specifier, source }) =>
    [specifier, ...exportsOf(source).map((name) => `  ${name}`)].join('\n'),
  );
  await expect(`${listing.join('\n\n')}\n`).toMatchFileSnapshot('exports.txt');
});

test('every adapter exports the same functions', () => {
  const functionsOf = (adapter) =>
    exportsOf(`packages/${adapter}/src/index.ts`).filter((name) => !name.startsWith('type '));
  for (const adapter of ['koa', 'hono']) expect(functionsOf(adapter)).toEqual(functionsOf('express'));
  expect(functionsOf('fastify')).toEqual([...functionsOf('express'), 'hideClosedRoutes'].sort());
});

/** What apps may need of the subpaths for sources, adapters and stores. docs/compatibility.md lists the same. */
const FOR_APPS = `BypassCookie CompiledFlag CompiledFlags Dialect EMPTY_REVISION Endpoint EndpointAnswer
  EndpointRequest Gate GateOptions HttpRequest Loaded Network NetworkOptions NodeServer
  Outcome Reply Storage applyChanges constantFlag createGate createStore exemptFromMaintenance
  network outcome readEntry`.split(/\s+/);

/** Each name that an entry takes from its own package, with the doc comment of its declaration. */
function commentsOf(source) {
  const textOf = (file) => ts.sys.readFile(join(REPOSITORY, file));
  return Array.from(textOf(source).matchAll(/export (?:type )?\{([^}]+)\} from '(\.[^']+)'/g)).flatMap(
    ([, names, path]) =>
      names.match(/\b(?!type\b)\w+/g).map((name) => {
        const declaration = String.raw`/\*\*((?:(?!\*/).)*)\*/\n(?://[^\n]*\n)*export (?:async )?\w+ ${name}\b`;
        return {
          name,
          comment: new RegExp(declaration, 's').exec(textOf(join(dirname(source), path)))?.[1] ?? '',
        };
      }),
  );
}

test('a name that apps need explains itself in the editor, and every other is marked @internal', () => {
  const isMain = ({ subpath }) => subpath === '.' || subpath === './testing';
  const forApps = new Set(
    [...FOR_APPS, ...entries.filter(isMain).flatMap(({ source }) => exportsOf(source))].map((name) =>
      name.replace('type ', ''),
    ),
  );
  const isRight = ({ name, comment }) =>
    forApps.has(name) ? comment !== '' && !comment.includes('@internal') : comment.includes('@internal');
  const all = entries.flatMap(({ source }) => commentsOf(source));
  expect(all.length).toBeGreaterThan(250);
  expect(all.filter((each) => !isRight(each)).map(({ name }) => name)).toEqual([]);
});
