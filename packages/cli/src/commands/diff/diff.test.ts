import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { headgate } from '@headgate/testkit/cli';
import { save, tempFolder } from '@headgate/testkit/folders';
import { expect, test } from 'vitest';

async function changes(before, after) {
  const folder = tempFolder({
    'a.json': JSON.stringify({ flags: before }),
    'b.json': JSON.stringify({ flags: after }),
  });
  return (await headgate(folder, 'diff a.json b.json --format json')).json().result.changes;
}

test.each([
  ['a wider rollout', { percentage: 10 }, { percentage: 25 }, 'changed', 15],
  ['a new salt', { percentage: 50 }, { percentage: 50, salt: 'x' }, 'changed', 50],
  ['a kill', { percentage: 30 }, { percentage: 30, enabled: false }, 'switched off', 30],
  ['a revival', { enabled: false }, { enabled: true }, 'switched on', 100],
  ['the first rule of a plain switch', { enabled: true }, { enabled: true, rules: [] }, 'changed', 100],
  ['a new flag', undefined, true, 'added', 100],
  ['a removal', { percentage: 5 }, undefined, 'removed', 5],
])('measures %s', async (_name, before, after, kind, percent) => {
  const [change] = await changes({ f: before }, { f: after });
  expect(change).toMatchObject({ kind, flips: [{ audience: 'everyone' }] });
  expect(Math.abs(change.flips[0].percent - percent)).toBeLessThan(1.5);
});

const is = (field, value, operator = 'equals') => ({ field, operator, value });
const sharesOf = ({ flips }) =>
  flips.map(({ audience, percent }) => [audience, Math.round(percent / 10) * 10]);

test('finds who enters and leaves among hundreds of rules', async () => {
  const rules = Array.from({ length: 300 }, (_, index) => ({
    id: `t${index}`,
    conditions: [is('tenant', `t${index}`)],
    percentage: 50,
  }));
  const added = { id: 'new', conditions: [is('tenant', ['t7', 'x'], 'in')] };
  const [change] = await changes({ f: { rules } }, { f: { rules: [added, ...rules.slice(1)] } });
  expect(sharesOf(change)).toEqual([
    ['those leaving rule t0', 50],
    ['those moving from rule t7 to rule new', 50],
    ['those new to rule new', 100],
  ]);
});

test('measures a rule that needs a list', async () => {
  const rule = { id: 'both', conditions: [is('roles', 'a'), is('roles', 'b')] };
  const [change] = await changes({ f: { rules: [rule] } }, { f: { rules: [{ ...rule, percentage: 30 }] } });
  expect(sharesOf(change)).toEqual([['rule both', 70]]);
});

test("follows a prerequisite's override", async () => {
  const child = { requires: 'parent', default: true };
  const parent = { default: true, overrides: [{ path: ['acme'], value: false }] };
  expect((await changes({ parent: true, child }, { parent, child }))[0]).toMatchObject({
    key: 'child',
    flips: [{ percent: 100, example: { hierarchy: ['acme'] } }],
  });
});

test('names the entries that differ in a long list', async () => {
  const listing = (last) => ({ f: { rules: [{ conditions: [is('userId', [...'abcdefgh', last], 'in')] }] } });
  const [{ edits }] = await changes(listing('old'), listing('new'));
  expect(edits).toMatchObject([
    { before: expect.stringContaining('["old"]'), after: expect.stringContaining('["new"]') },
  ]);
});

test('edits that decide nothing are no change', async () => {
  expect(
    await changes(
      { a: true, b: { percentage: 5 } },
      { b: { percentage: '5%', meta: { owner: 'x' } }, a: { enabled: true } },
    ),
  ).toEqual([]);
});

test('names the environments that change, and follows prerequisites', async () => {
  const child = { requires: 'parent', default: true };
  expect(
    await changes(
      { parent: true, child },
      { parent: { default: true, environments: { test: { enabled: false } } }, child },
    ),
  ).toMatchObject([
    { key: 'child', environments: ['test'], flips: [{ percent: 100 }] },
    { key: 'parent', environments: ['test'], kind: 'switched off' },
  ]);
});

test.each([
  ['app/flags.yaml', (value) => `flags: { f: ${value} }`, 'flags.yaml'],
  ['app/flags/f.yaml', String, '.'],
])('reads %s from git revisions', async (file, text, location) => {
  const folder = tempFolder();
  const git = (line) =>
    execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.com', ...line.split(' ')], {
      cwd: folder,
      stdio: 'pipe',
    });
  git('init');
  git('commit --allow-empty -m empty');
  for (const value of [1, 2]) {
    save(join(folder, file), text(value));
    git('add .');
    git('commit -m next');
  }
  save(join(folder, file), text(3));
  const edit = async (line) =>
    (await headgate(join(folder, 'app'), `diff ${line} --format json`)).json().result.changes[0].edits[0];
  expect(await edit('HEAD')).toMatchObject({ before: '2', after: '3' });
  expect(await edit(`HEAD~1:${location} HEAD`)).toMatchObject({ before: '1', after: '2' });
  expect(await edit('HEAD~2')).toEqual({ part: 'otherwise', after: '3' });
  expect((await headgate(join(folder, 'app'), 'diff HEAD --exit-code')).code).toBe(1);
});
