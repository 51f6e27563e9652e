import { startClient } from '@headgate/testkit/clients';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { envSource, memorySource } from '../entries/index.ts';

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

test('a source that names what changed gets the same flags, status and events as one that does not', async () => {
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
      const { features } = await startClient([below, source, envSource({ env })], {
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
          [...'abcd'].map((each) => features.explain(each, { userId: 'u' })),
        ];
      });
    }
    for (const [name, definition] of edits) {
      if (definition === undefined) memory.delete(name);
      else memory.set(name, definition);
      expect(views[0]()).toEqual(views[1]());
    }
  }
});
