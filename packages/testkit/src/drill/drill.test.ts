// The kill-switch drill. Any store runs it by being among `places`. DRILL_ROUNDS and DRILL_SEED make a longer one.
import { join } from 'node:path';
import { applyChanges } from '@headgate/control/storage';
import { spawnServer } from '@headgate/tooling/processes/child-server';
import { seededRandom } from '@headgate/tooling/simulations/random';
import { expect, onTestFinished, test } from 'vitest';
import { startClient } from '../clients.ts';
import { runnable } from '../runnable.ts';
import { BY, places } from '../stores.ts';

const ROUNDS = Number(process.env.DRILL_ROUNDS ?? 6);
const SEED = Number(process.env.DRILL_SEED ?? 1);
const KEYS = Array.from({ length: ROUNDS }, (_, round) => `feature-${round}`);
const FLAGS = { ...Object.fromEntries(KEYS.map((key) => [key, true])), counter: 0, left: 0, right: 0 };

const [program] = await runnable(join(import.meta.dirname, 'fixtures/busy-writer.ts'));
const said = (writers, word) =>
  writers.flatMap(({ lines }) =>
    lines.filter((line) => line.startsWith(word)).map((line) => line.slice(word.length + 1)),
  );
const withoutHandEdits = ({ flags }) =>
  Object.fromEntries(Object.entries(flags).filter(([key]) => !key.startsWith('hand-')));

/** The log leads, entry by entry, to exactly what the store holds, so no write is unlogged, lost or half there. */
async function expectWhole(store, acknowledged) {
  const log = (await store.log({ limit: Number.POSITIVE_INFINITY })).reverse();
  let replayed = { flags: {} };
  for (const { id, changes } of log) {
    for (const { path, before } of changes)
      expect(before, `${path} before ${id}`).toEqual(replayed.flags[path[1]]);
    replayed = applyChanges(replayed, changes);
  }
  expect(withoutHandEdits((await store.read()).data)).toEqual(replayed.flags);
  expect(replayed.flags.left).toBe(replayed.flags.right);
  const logged = new Set(log.map(({ id }) => id));
  expect(acknowledged.filter((id) => !logged.has(id))).toEqual([]);
}

test.each(places)(
  'on $name, every kill switch gets through busy, paused and dying writers, and no write is lost',
  async ({ name, create }) => {
    const random = seededRandom(SEED);
    const { location, open, editByHand } = await create();
    await open().push({ flags: FLAGS }, BY);
    const apps = await Promise.all(
      [open(), open()].map(async ({ source }) => (await startClient(source)).features),
    );
    const killed = [];
    const revived = [];
    for (const app of apps) app.subscribe(() => revived.push(...killed.filter((key) => app.isEnabled(key))));

    const everyWriter = [];
    const hire = () =>
      everyWriter[
        everyWriter.push(spawnServer(program, [location, String(SEED * 1000 + everyWriter.length)])) - 1
      ];
    const fire = (writer) => Promise.all([writer.kill('SIGKILL'), writer.exited]);
    onTestFinished(() => Promise.all(everyWriter.map(fire)));
    const writers = [hire(), hire()];
    const acknowledged = [];
    const handEdits = [];
    const slowest = { off: 0, served: 0 };

    for (const [round, key] of KEYS.entries()) {
      const at = Math.floor(random() * writers.length);
      const writer = writers[at];
      await writer.printed('acknowledged');
      // The signal falls at some step of a write, whichever that is.
      await new Promise((resolve) => setTimeout(resolve, random() * 20));
      const fate = ['SIGKILL', 'SIGSTOP', undefined][round % 3];
      if (fate) writer.kill(fate);
      if (fate === 'SIGKILL') writers[at] = hire();
      if (random() < 0.5) handEdits.push(editByHand?.(`hand-${round}`));

      const askedAt = performance.now();
      acknowledged.push((await open().off(key, BY)).entry.id);
      const doneAt = performance.now();
      if (fate === 'SIGSTOP') writer.kill('SIGCONT');
      await expect.poll(() => apps.some((app) => app.isEnabled(key))).toBe(false);
      killed.push(key);
      slowest.off = Math.max(slowest.off, doneAt - askedAt);
      slowest.served = Math.max(slowest.served, performance.now() - doneAt);
    }

    await Promise.all(everyWriter.map(fire));
    acknowledged.push(...said(everyWriter, 'acknowledged'));
    // Once as a reader finds it, and once after the next writer has cleared up.
    await expectWhole(open(), acknowledged);
    await open().set('counter', -1, BY);
    await expectWhole(open(), acknowledged);
    const { flags } = (await open().read()).data;
    for (const app of apps)
      await expect
        .poll(() => app.getAll())
        .toEqual({ ...flags, ...Object.fromEntries(KEYS.map((key) => [key, false])) });
    expect([
      revived,
      said(everyWriter, 'failed'),
      handEdits.filter((isKept) => isKept?.() === false),
    ]).toEqual([[], [], []]);
    if (process.env.DRILL_ROUNDS)
      console.log(name, `${acknowledged.length} writes; slowest, in ms:`, slowest);
  },
  Math.max(60_000, ROUNDS * 5000),
);
