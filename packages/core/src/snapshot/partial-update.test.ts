import { startClient } from '@headgate/testkit/clients';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { envSource, type Feed, memorySource, withPrefix } from '../entries/index.ts';
import { constantFlag, outcome } from '../entries/source.ts';

const key = fc.constantFrom('a', 'b', 'c', 'd');
const flag = fc.oneof(
  fc.constantFrom(
    true,
    false,
    5,
    undefined,
    { enabled: false },
    { percentage: 50 },
    { percentge: 1 },
    { rules: [{ segment: 's' }] },
    { rules: [{ segment: 'gone' }] },
  ),
  key.map((requires) => ({ requires, default: true })),
);

test.each([
  ['bare', (source) => source, ''],
  ['behind a prefix', (source) => withPrefix('x.', source), 'x.'],
])(
  'a source that names what changed gets the same flags, status and events as one that does not: %s',
  async (_, wrap, prefix) => {
    const scenario = fc.tuple(
      fc.constantFrom({}, { FEATURE_FLAG_A: 'true' }),
      fc.array(fc.tuple(key, flag), { maxLength: 25, size: 'max' }),
    );
    for (const [env, edits] of fc.sample(scenario, { seed: 9, numRuns: 200 })) {
      const memory = memorySource({
        segments: { s: { conditions: [] } },
        flags: { a: true, b: true, c: true, d: true },
      });
      const silent = {
        name: 'memory',
        start: (feed) => memory.start({ ...feed, update: (data) => feed.update(data) }),
      };
      const views = [];
      for (const source of [memory, silent]) {
        const below = { ...memorySource({ flags: { d: false } }), name: 'below' };
        const { features } = await startClient([below, wrap(source), envSource({ env })], {
          schema: { c: z.boolean() },
        });
        const events = [];
        features.subscribe(({ keys }) => events.push(keys.toSorted()));
        views.push(() => {
          const { state, hidden, sources } = features.status();
          return [
            events,
            state,
            hidden,
            sources.map(({ problems }) => problems),
            [...'abcd'].map((each) => features.explain(prefix + each, { userId: 'u' })),
          ];
        });
      }
      for (const [name, definition] of edits) {
        if (definition === undefined) memory.delete(name);
        else memory.set(name, definition);
        expect(views[0]()).toEqual(views[1]());
      }
    }
  },
);

test('a dialect may still answer a partial update with `partial`', async () => {
  const compile = (data, { only }) => ({
    flags: new Map(
      (only ?? Object.keys(data)).map((key) => [key, constantFlag(outcome('static', data[key]))]),
    ),
    partial: only !== undefined,
  });
  let feed: Feed;
  const start = (given) => {
    feed = given;
    feed.update({ a: 1, b: 1 });
  };
  const { features } = await startClient({ name: 'own', dialect: { open: () => compile }, start });
  feed.update({ a: 2, b: 1 }, undefined, ['a']);
  expect(features.getAll()).toEqual({ a: 2, b: 1 });
});
