// Makes every kind of edit to one place of one size, with an app following, and prints what each cost as JSON.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createFeatures, type FlagDocument, withPrefix } from '@headgate/core';
import { manyFlags } from '../many-flags.ts';
import { type Document, PLACES, type Place } from './places.ts';
import { type Watched, watch } from './watch.ts';

const [kind = '', given] = process.argv.slice(2);
const size = Number(given);
const ROUNDS = 3;
const BY = { actor: 'bench' };
const segment = (id: number): object => ({
  conditions: [{ field: 'userId', operator: 'in', value: [`u${id}`] }],
});

/** One flag in five requires another, and one in five uses the segment. `salt` changes them all. */
function documentOf(salt: number, probe: number): Document {
  const flags = Object.entries(manyFlags(size - 1)).map(([key, flag], index) => [
    key,
    {
      ...(flag as object),
      salt: `s${salt}`,
      ...(index % 5 === 1 && { requires: [`flag-${index - 1}`] }),
      ...(index % 5 === 2 && { rules: [{ segment: 'staff' }] }),
    },
  ]);
  return {
    segments: { staff: segment(0) },
    flags: { ...Object.fromEntries(flags), probe: { default: probe } },
  };
}

const folder = mkdtempSync(join(tmpdir(), 'headgate-bench-'));
const place = (await PLACES[kind]?.(folder)) as Place;
const results: Record<string, Watched[]> = {};
let document = documentOf(0, 0);
let features = await createFeatures({ sources: [] });
let changes = 0;

async function until(isDone: () => boolean): Promise<void> {
  while (!isDone()) await sleep(2);
}

/** Each edit ends when the app serves it. */
async function measure(name: string, edit: () => unknown, isDone?: () => boolean): Promise<void> {
  const before = changes;
  const watched = await watch(async () => {
    await edit();
    await until(isDone ?? (() => changes > before));
  }, size / 25);
  results[name] = [...(results[name] ?? []), watched];
}

function byHand(name: string, change: (draft: Document) => unknown): Promise<void> {
  change(document);
  return measure(name, place.prepare(document));
}

try {
  await place.prepare(document)();
  await sleep(250);
  results.Loading = [
    await watch(async () => {
      const [sources, cacheFile] = [[withPrefix('app.', place.source)], join(folder, 'cache.json')];
      features = await createFeatures({ sources, cacheFile, logger: { warn() {}, error() {} } });
      features.subscribe(() => changes++);
    }),
  ];
  for (let round = 1; round <= ROUNDS; round++) {
    await byHand('Changing a flag', ({ flags }) => Object.assign(flags, { probe: { default: round } }));
    await byHand('Adding a flag', ({ flags }) => Object.assign(flags, { added: { default: true } }));
    await byHand('Removing a flag', ({ flags }) => delete flags.added);
    await byHand('Changing a segment', ({ segments }) => Object.assign(segments, { staff: segment(round) }));
    if (place.prepareTypo)
      await measure('A syntax error', place.prepareTypo(), () => features.status().state === 'stale');
    document = documentOf(round, 0);
    await measure('Changing every flag', place.prepare(document));
  }
  await place.store.read();
  for (let round = 1; round <= ROUNDS; round++) {
    await measure('`off`, through a store in the app', () => place.store.off(`flag-${round * 100}`, BY));
    await measure('`create`, the same', () => place.store.create(`new-${round}`, BY));
  }
  const pushed = documentOf(-1, 0) as FlagDocument;
  await measure('`push` of every flag, the same', () => place.store.push(pushed, BY));
  process.stdout.write(JSON.stringify(results));
} finally {
  await features.close();
  await place.close?.();
  rmSync(folder, { recursive: true });
}
