import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createFeatures, fileSource, memorySource, type Source } from '@headgate/core';
import { redisSource, redisStore } from '@headgate/redis';
import { readManifest } from '@headgate/tooling/build/workspace';
import { spawnRedis } from '@headgate/tooling/processes/redis-server';
import { stringify } from 'yaml';
import { manyFlags } from '../many-flags.ts';
import { median } from '../report.ts';

/** `prepare` does the writer's share of the work, which is not measured, and gives the step that makes the change. */
interface Subject {
  readonly source: Source;
  prepare(value: number): Promise<() => unknown>;
  close?(): unknown;
}

const COMMAND = readManifest('.').bin?.headgate as string;

type Flags = ReturnType<typeof manyFlags>;

function onDisk(root: string, file: string, textFor: (value: number) => string): Subject {
  writeFileSync(file, textFor(0));
  return {
    source: fileSource(root),
    async prepare(value) {
      writeFileSync(`${file}.tmp`, textFor(value));
      return () => renameSync(`${file}.tmp`, file);
    },
  };
}

function inFile(path: string, text: string): Subject {
  return onDisk(path, path, (value) => text.replace('123456789', String(value)));
}

const SUBJECTS: Record<string, (flags: Flags, folder: string) => Promise<Subject>> = {
  async memory(flags) {
    const source = memorySource({ flags: { ...flags, changing: 0 } });
    return { source, prepare: async (value) => () => source.set('changing', value) };
  },
  async redis(flags) {
    const { url, kill } = await spawnRedis();
    const store = redisStore({ url });
    await store.push({ flags: { ...flags, changing: 0 } }, { actor: 'bench' });
    await store.close();
    // The write comes from another process, which takes longer to start than the measuring does.
    const prepare: Subject['prepare'] = async (value) => {
      execFile(process.execPath, [COMMAND, 'set', 'changing', String(value), '--flags', url], (error) => {
        if (error) void kill().then(() => Promise.reject(error));
      });
      return () => {};
    };
    return { source: redisSource({ url }), prepare, close: kill };
  },
  async directory(flags, folder) {
    mkdirSync(join(folder, 'flags'));
    for (const [key, flag] of Object.entries(flags))
      writeFileSync(join(folder, 'flags', `${key}.yaml`), stringify(flag));
    return onDisk(folder, join(folder, 'flags', 'changing.yaml'), String);
  },
  json: async (flags, folder) =>
    inFile(join(folder, 'flags.json'), JSON.stringify({ flags: { ...flags, changing: 123456789 } }, null, 2)),
  yaml: async (flags, folder) =>
    inFile(join(folder, 'flags.yaml'), stringify({ flags: { ...flags, changing: 123456789 } })),
};

/** The longest wait between two turns of the event loop while one flag changes: the median of several changes. */
export async function longestStall(kind: string, size: number): Promise<number> {
  const folder = mkdtempSync(join(tmpdir(), 'headgate-bench-'));
  const subject = (await SUBJECTS[kind]?.(manyFlags(size - 1), folder)) as Subject;
  try {
    const features = await createFeatures({ sources: [subject.source], startTimeoutMs: 60_000 });
    const changed: string[] = [];
    features.subscribe(({ keys }) => changed.push(...keys));
    const stalls: number[] = [];
    for (let value = 1; value <= 5; value++) {
      const change = await subject.prepare(value);
      globalThis.gc?.();
      await sleep(100);
      let longest = 0;
      let last = performance.now();
      change();
      do {
        await new Promise(setImmediate);
        longest = Math.max(longest, performance.now() - last);
        last = performance.now();
      } while (features.getValue('changing', 0) !== value);
      stalls.push(longest);
    }
    if (changed.join() !== Array(stalls.length).fill('changing').join())
      throw new Error('Other flags were reported as changed');
    await features.close();
    return median(stalls);
  } finally {
    await subject.close?.();
    rmSync(folder, { recursive: true });
  }
}
