import { headgate } from '@headgate/testkit/cli';
import { clientOf } from '@headgate/testkit/clients';
import { CONTEXTS, documents } from '@headgate/testkit/documents';
import { tempFolder } from '@headgate/testkit/folders';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const json = async (files, line) =>
  (
    await headgate(
      tempFolder(
        Object.fromEntries(Object.entries(files).map(([name, data]) => [name, JSON.stringify(data)])),
      ),
      `${line} --format json`,
    )
  ).json();

test('fixtures reach every rule that any context does, and lint calls only the others unreachable', async () => {
  let unreachable = 0;
  for (const document of fc.sample(documents, { seed: 5, numRuns: 200 })) {
    const features = await clientOf(document);
    const reachable = new Set(CONTEXTS.map((context) => features.explain('f', context).ruleId));
    const { cases } = (await json({ 'flags.json': document }, 'fixtures')).result;
    const reached = cases.map(({ expected }) => expected.ruleId);
    expect(
      [...reachable].filter((id) => !reached.includes(id)),
      JSON.stringify(document),
    ).toEqual([]);
    for (const { context, expected } of cases) expect(features.explain('f', context)).toMatchObject(expected);

    const { diagnostics } = await json({ 'flags.json': document }, 'lint');
    const reported = diagnostics
      .filter(({ code }) => code === 'unreachable_rule')
      .map(({ path }) => `rules[${path[3]}]`);
    expect(
      reported.filter((id) => reachable.has(id)),
      JSON.stringify(document),
    ).toEqual([]);
    unreachable += reported.length;
  }
  expect(unreachable).toBeGreaterThan(50);
});

test('diff finds a flip whenever any context flips, and each of its examples does', async () => {
  for (const [a, b] of fc.sample(fc.tuple(documents, documents), { seed: 6, numRuns: 40 })) {
    const [before, after] = [await clientOf(a), await clientOf(b)];
    const flips = (context) => before.isEnabled('f', context) !== after.isEnabled('f', context);
    const found = (await json({ 'a.json': a, 'b.json': b }, 'diff a.json b.json')).result.changes.flatMap(
      (change) => change.flips,
    );
    expect(found.filter(({ example }) => !flips(example))).toEqual([]);
    if (CONTEXTS.some(flips)) expect(found, JSON.stringify([a, b])).not.toEqual([]);
  }
});
