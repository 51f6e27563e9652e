import { applyChanges, createStore } from '@headgate/control/storage';
import { memorySource } from '@headgate/core';
import { BY } from '@headgate/testkit/stores';
import { expect, test } from 'vitest';

/** A sound storage, with some of its methods replaced. They are given its state. */
function storeWith(faults = () => ({})) {
  const state = { data: { flags: { beta: true } }, token: 0, log: [] };
  const sound = {
    name: 'mine',
    source: memorySource(),
    load: async () => ({ data: state.data, token: state.token }),
    async commit(base, entry) {
      state.log.unshift(entry);
      Object.assign(state, { data: applyChanges(base.data, entry.changes), token: state.token + 1 });
      return true;
    },
    async *entries() {
      yield* state.log;
    },
  };
  return { store: createStore({ ...sound, ...faults(state, sound) }), state };
}

test.each([
  ['no token', (state) => ({ load: async () => ({ data: state.data }) }), '"token"'],
  [
    'a token that never changes',
    (state) => ({ load: async () => ({ data: state.data, token: 'x' }) }),
    '"token"',
  ],
  [
    'no answer from commit',
    (_, sound) => ({ commit: async (...args) => void (await sound.commit(...args)) }),
    'true or false',
  ],
  [
    'a commit that changes nothing',
    (state) => ({ commit: async () => ++state.token > 0 }),
    'with its changes',
  ],
])('a storage with %s fails aloud', async (_name, faults, words) => {
  const message = expect.stringMatching(new RegExp(`^"beta" (is still|may still be) on\\. .*${words}`));
  await expect(storeWith(faults).store.off('beta', BY)).rejects.toMatchObject({
    code: 'invalid_storage',
    message,
  });
});

test('a kill switch sees flags that were changed in place, past the token', async () => {
  const { store, state } = storeWith();
  await store.off('beta', BY);
  await store.read();
  state.data.flags.beta = true;
  expect((await store.off('beta', BY)).entry).toBeDefined();
});

test("a storage's own error keeps its class, and a storage that never takes the write is given up on", async () => {
  class OwnError extends Error {
    code = 'own';
  }
  const error = await storeWith(() => ({ load: () => Promise.reject(new OwnError('down')) }))
    .store.off('beta', BY)
    .catch((each) => each);
  expect([error instanceof OwnError, error.code, error.message]).toEqual([
    true,
    'own',
    '"beta" is still on. down',
  ]);
  await expect(storeWith(() => ({ commit: async () => false })).store.off('beta', BY)).rejects.toThrow(
    /still on.*kept changing/,
  );
});

test('no write takes the flags past the size limit, or leaves no room for a kill switch', async () => {
  const { store, state } = storeWith();
  state.data = { flags: { beta: true, large: 'x'.repeat(32 * 2 ** 20 - 30_000) } };
  await expect(store.putFlag('more', 1, BY)).rejects.toMatchObject({ code: 'too_large' });
  expect((await store.off('beta', BY)).entry).toBeDefined();
  expect((await store.archive('beta', BY)).entry).toBeDefined();
});

test('a kill switch does not wait in silence for a storage that hangs, and still gets through if that recovers', async () => {
  let recover: () => void;
  const hung = new Promise((resolve) => {
    recover = resolve;
  });
  const { store, state } = storeWith((_, sound) => ({
    killTimeoutMs: 20,
    commit: (...args) => hung.then(() => sound.commit(...args)),
  }));
  await expect(store.off('beta', BY)).rejects.toThrow(
    '"beta" may still be on. mine has not answered within 20 ms',
  );
  recover();
  await expect.poll(() => state.data.flags.beta.enabled).toBe(false);
});
