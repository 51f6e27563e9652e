import { appendFileSync, writeFileSync } from 'node:fs';
import { fileStore, streamLog } from '@headgate/control';
import { hasBrowser } from '@headgate/testkit/browser';
import { save, tempFile } from '@headgate/testkit/folders';
import { openPanel, press, servePanel, shows, TOKEN } from '@headgate/testkit/panel-app';
import { standIn } from '@headgate/testkit/stand-in';
import { BY } from '@headgate/testkit/stores';
import { expect, test } from 'vitest';

const MB = 1024 * 1024;
const flags = { beta: { default: true, meta: { owner: 'ada' } }, dark: false };

const entryOf = (id, more = {}) => ({
  version: 1,
  id,
  at: '2020-01-01T00:00:00.000Z',
  actor: `actor-${id}`,
  action: 'edit',
  changes: [{ path: ['flags', 'other'], after: true }],
  ...more,
});
const idsTo = (count) => Array.from({ length: count }, (_, index) => `e${index}`);
const linesOf = (entries) => entries.map((entry) => `${JSON.stringify(entry)}\n`).join('');
const append = (file, entries) => appendFileSync(`${file}.changes.jsonl`, linesOf(entries));
const padded = (length) => ({ padding: 'x'.repeat(length) });
const get = (url) => fetch(url, { headers: { authorization: `Bearer ${TOKEN}` } });

async function actorsAt(url) {
  const overview = await (await get(`${url}api/overview`)).json();
  return Object.fromEntries(overview.flags.map(({ key, changed }) => [key, changed?.actor]));
}

test('a page that is cut short by size links to the rest, and no other page does', async () => {
  const { url, file } = await servePanel({ flags });
  const sizes = [10, 10, 5 * MB, 10, 3 * MB, 2 * MB];
  append(file, [
    entryOf('unasked'),
    ...sizes.map((size, index) => entryOf(`e${index}`, { reason: 'a&b', ...padded(size) })),
  ]);
  const pages = [];
  for (let next = `${url}api/log?reason=a%26b`; next; ) {
    const response = await get(next);
    pages.push((await response.json()).map(({ id }) => id));
    const link = /^<(.*)>; rel="next"$/.exec(response.headers.get('link') ?? '');
    next = link && new URL(link[1], next).href;
  }
  expect(pages).toEqual([['e5'], ['e4', 'e3'], ['e2'], ['e1', 'e0']]);
  expect((await get(`${url}api/log?before=e2&limit=1`)).headers.has('link')).toBe(false);
});

test.skipIf(!hasBrowser)('the history pages on past a page that was cut short', async () => {
  const { page, url, file } = await openPanel({ flags });
  append(file, [entryOf('e0', padded(3 * MB)), entryOf('e1', padded(2 * MB))]);
  await page.goto(`${url}#/history`);
  await press(page, 'Show older');
  await shows(page.getByLabel('Changes'), 'actor-e0');
  await page.getByText('The log begins here').waitFor();
});

test('the overview follows the log and edits outside it', async () => {
  const { url, file, store } = await servePanel({ flags });
  const reordered = { meta: { owner: 'bob' }, default: true };
  append(file, [entryOf('e0', { changes: [{ path: ['flags', 'beta'], after: reordered }] })]);
  await store.create('gone', { actor: 'maker' });
  await store.on('dark', { actor: 'ada' });
  const { gone, dark } = (await store.read()).data.flags;
  expect(await actorsAt(url)).toEqual({ beta: undefined, dark: 'ada', gone: 'maker' });

  save(file, JSON.stringify({ flags: { beta: { default: true, meta: { owner: 'bob' } }, dark: 1 } }));
  expect(await actorsAt(url)).toEqual({ beta: 'actor-e0', dark: undefined });
  save(file, JSON.stringify({ flags: { dark, gone } }));
  expect(await actorsAt(url)).toEqual({ dark: 'ada', gone: 'maker' });

  append(
    file,
    idsTo(4999).map((id) => entryOf(`later-${id}`)),
  );
  expect(await actorsAt(url)).toEqual({ dark: 'ada', gone: undefined });
  writeFileSync(`${file}.changes.jsonl`, linesOf([entryOf('anew')]));
  expect(await actorsAt(url)).toEqual({ dark: undefined, gone: undefined });
});

test("a wrapper's own log is used, and after a write the overview asks it only for the newest entries", async () => {
  const file = tempFile('flags.json', JSON.stringify({ flags }));
  const inner = fileStore(file);
  await inner.off('beta', BY);
  append(
    file,
    idsTo(300).map((id) => entryOf(id)),
  );
  let given = 0;
  async function log(query) {
    const entries = await inner.log(query);
    given += entries.length;
    return entries.map((entry) => ({ ...entry, actor: 'hidden' }));
  }
  const store = { ...inner, log };
  const { url } = await servePanel({}, { store });
  expect(await Promise.all([actorsAt(url), actorsAt(url)])).toEqual(Array(2).fill({ beta: 'hidden' }));
  await store.on('beta', BY);
  expect(await actorsAt(url)).toEqual({ beta: 'hidden' });
  expect(given).toBeLessThan(310);

  for (const query of [{}, { limit: 1 }, { before: 'e200', limit: 1000 }, { key: 'beta' }]) {
    const streamed = [];
    for await (const entry of streamLog(store, query)) streamed.push(entry);
    expect(streamed).toEqual(await log(query));
  }
});

test('the overview gives each invalid flag its own problems', async () => {
  const { url } = await servePanel({ flags: { a: { rulez: [] }, b: true, c: { percentage: 200 } } });
  const overview = await (await get(`${url}api/overview`)).json();
  const keys = overview.flags.map(({ problems }) => problems.map(({ path }) => path[1]));
  expect(keys).toEqual([['a'], [], ['c']]);
});

test('the webhook sends a backlog of several batches in order, and nothing from before it started', async () => {
  const received = [];
  const hook = await standIn(({ body }, response) => {
    received.push(JSON.parse(body).data.id);
    response.writeHead(204).end();
  });
  const file = tempFile('flags.json', JSON.stringify({ flags }));
  const due = (ids) => ids.map((id) => entryOf(id, { at: '2999-01-01T00:00:00.000Z', ...padded(1.5 * MB) }));
  const ids = idsTo(8);
  append(file, [entryOf('old', padded(4 * MB)), entryOf('recent'), ...due(ids.slice(0, 3))]);
  const store = fileStore(file);
  await servePanel({}, { store, webhook: { url: hook.url, secret: 'sixteen-characters' } });
  await expect.poll(() => received).toEqual(ids.slice(0, 3));
  append(file, due(ids.slice(3)));
  const { entry } = await store.off('beta', BY);
  await expect.poll(() => received).toEqual([...ids, entry.id]);
});
