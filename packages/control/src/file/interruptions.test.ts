// Each test stops a write at every one of its steps on disk, by watching the calls that make them.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { fileSource } from '@headgate/core';
import { startClient } from '@headgate/testkit/clients';
import { save, tempFile, tempFolder } from '@headgate/testkit/folders';
import { BY } from '@headgate/testkit/stores';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { fileStore } from './file-store.ts';

const BEFORE = { a: true, b: 1, gone: 1, kept: true };
const AFTER = { a: true, added: 2, b: 2, kept: true };
const PLACES = [
  [
    'a file',
    'flags.yaml',
    {
      'flags.yaml': `flags:\n${Object.entries(BEFORE)
        .map(([key, value]) => `  ${key}: ${value}\n`)
        .join('')}`,
    },
  ],
  [
    'a directory',
    '.',
    Object.fromEntries(Object.entries(BEFORE).map(([key, value]) => [`flags/${key}.yaml`, `${value}\n`])),
  ],
];

/** Calls `before` ahead of each call that changes a folder. The call waits for it, unless it is a synchronous one. */
function watchSteps(before, { sync = false } = {}) {
  let isInside = false;
  const spies = [
    ...['rename', 'rm', 'mkdir'].map((name) => [fs.promises, name]),
    ...(sync ? ['renameSync', 'linkSync', 'appendFileSync'].map((name) => [fs, name]) : []),
  ].map(([holder, name]) => {
    const real = holder[name];
    return vi.spyOn(holder, name).mockImplementation((...args) => {
      // A ticket's heartbeat comes at any time, also while a step is under way.
      if (isInside || (name === 'appendFileSync' && typeof args[0] === 'string')) return real(...args);
      isInside = true;
      const waiting = before(name, args);
      const go = () => {
        isInside = false;
        return real(...args);
      };
      return waiting instanceof Promise ? waiting.then(go) : go();
    });
  });
  syncBuiltinESMExports();
  const stop = () => [spies.map((spy) => spy.mockRestore()), syncBuiltinESMExports()];
  onTestFinished(stop);
  return stop;
}

function removeLocks(folder) {
  for (const name of fs.readdirSync(folder, { recursive: true }))
    if (/\.lock$|\.writes\.tmp\/\d-/.test(name))
      fs.rmSync(join(folder, name), { recursive: true, force: true });
}

async function stateOf(location) {
  const store = fileStore(location);
  return {
    flags: { ...(await store.read()).data.flags },
    log: (await store.log()).map(({ action }) => action),
  };
}

describe.each(PLACES)('a push to %s', (_name, name, files) => {
  it('is whole and logged, or absent, wherever its writer dies', async () => {
    const folder = tempFolder(files);
    const remains = [];
    const stop = watchSteps(
      () => {
        remains.push(tempFolder());
        fs.cpSync(folder, remains.at(-1), {
          recursive: true,
          filter: (path) => !/\.lock$|\/\d-\d+-/.test(path),
        });
      },
      { sync: true },
    );
    await fileStore(join(folder, name)).push({ flags: AFTER }, BY);
    stop();

    const outcomes = [];
    for (const left of remains) {
      const location = join(left, name);
      const found = await stateOf(location);
      expect([
        { flags: BEFORE, log: [] },
        { flags: AFTER, log: ['push'] },
      ]).toContainEqual(found);
      expect(
        (await startClient(fileSource(location, { settleMs: 0, pollIntervalMs: 0 }))).features.getAll(),
      ).toEqual(found.flags);
      await fileStore(location).set('kept', false, BY);
      expect(await stateOf(location)).toEqual({
        flags: { ...found.flags, kept: false },
        log: ['set', ...found.log],
      });
      expect(fs.readdirSync(left).filter((each) => each.startsWith('.'))).toEqual([]);
      outcomes.push(found.log.length);
    }
    expect(outcomes.join('')).toMatch(/^0{2,}1{2,}$/);
  });

  it('writes nothing over a kill switch, wherever it is paused and loses its lock', async () => {
    for (let pausedAt = 0, steps = 1; pausedAt < steps; pausedAt++) {
      const location = join(tempFolder(files), name);
      const store = fileStore(location);
      const { revision } = await store.read();
      steps = 0;
      const stop = watchSteps(() => {
        if (steps++ !== pausedAt) return undefined;
        removeLocks(name === '.' ? location : join(location, '..'));
        return fileStore(location).off('b', BY);
      });
      const isPushed = await store.push({ flags: AFTER }, { ...BY, revision }).then(
        () => true,
        ({ code }) => code !== 'conflict' && code,
      );
      stop();
      const flags = isPushed ? AFTER : BEFORE;
      expect(await stateOf(location)).toEqual({
        flags: { ...flags, b: { default: flags.b, enabled: false } },
        log: isPushed ? ['off', 'push'] : ['off'],
      });
    }
  });
});

describe.each(PLACES)("an editor's save to %s", (_name, name, files) => {
  it.each([
    ['by rename, while the write is staged', 'mkdir', save],
    ['in place, while the write is staged', 'mkdir', fs.writeFileSync],
    ['in place, at the last moment', 'renameSync', fs.writeFileSync],
  ])('%s, is kept', async (_when, step, write) => {
    const folder = tempFolder(files);
    const file = join(folder, name === '.' ? 'flags/b.yaml' : name);
    let hasSaved = false;
    watchSteps(
      (call) => {
        if (call !== step || hasSaved) return;
        hasSaved = true;
        write(file, `# saved\n${fs.readFileSync(file, 'utf8')}`);
      },
      { sync: true },
    );
    await fileStore(join(folder, name)).set('b', 5, BY);
    expect(fs.readFileSync(file, 'utf8')).toMatch(/^# saved\n/);
    expect(await stateOf(join(folder, name))).toEqual({ flags: { ...BEFORE, b: 5 }, log: ['set'] });
  });
});

it('an entry that could not be logged is logged by a later write, in its place', async () => {
  const file = tempFile('flags.yaml', 'flags:\n  a: true\n  b: true\n');
  fs.mkdirSync(`${file}.changes.jsonl`);
  for (const key of 'ab')
    expect((await fileStore(file).off(key, BY)).notes).toEqual([
      expect.stringContaining('could not be logged'),
    ]);
  fs.rmdirSync(`${file}.changes.jsonl`);
  await fileStore(file).on('a', BY);
  const lines = fs.readFileSync(`${file}.changes.jsonl`, 'utf8').trim().split('\n');
  expect(
    lines.map((line) => JSON.parse(line)).map(({ action, changes }) => `${action} ${changes[0].path[1]}`),
  ).toEqual(['off a', 'off b', 'on a']);
});
