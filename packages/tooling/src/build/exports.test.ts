import { join } from 'node:path';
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
