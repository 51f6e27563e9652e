import { closeSync, fstatSync, openSync, readFileSync, statSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { fileStore, type Store } from '@headgate/control';
import type { FlagDocument } from '@headgate/core';
import { redisStore } from '@headgate/redis';
import { findProgram } from '@headgate/tooling/processes/programs';
import { type RedisServer, spawnRedis } from '@headgate/tooling/processes/redis-server';
import { Redis } from 'ioredis';
import { onTestFinished } from 'vitest';
import { save, tempFolder } from './folders.ts';

export const hasRedis: boolean = findProgram('redis-server') !== undefined;

/** A Redis that lasts until the test ends. */
export async function startRedis(...args: Parameters<typeof spawnRedis>): Promise<RedisServer> {
  const server = await spawnRedis(...args);
  onTestFinished(server.kill);
  return server;
}

/** `client`, disconnected when the test ends. */
export function closing<
  Client extends { disconnect(): void; on(event: 'error', listener: () => void): unknown },
>(client: Client): Client {
  client.on('error', () => {});
  onTestFinished(() => client.disconnect());
  return client;
}

/** A place that holds no flags yet. */
export interface Place {
  /** As `--flags` takes it. */
  readonly location: string;
  /** Another store on the same place. */
  open(): Store;
  /** Writes flags past the store's validation, as an editor would. */
  tamper(flags: Record<string, unknown>): Promise<void>;
  /** Adds a line with this mark to a file that is being written. If the save took, gives the check that it is still there. */
  editByHand?(mark: string): (() => boolean) | undefined;
}

function appendByHand(path: string, line: string): ReturnType<NonNullable<Place['editByHand']>> {
  const file = openSync(path, 'a');
  writeSync(file, line);
  const hasTaken = fstatSync(file).ino === statSync(path).ino;
  closeSync(file);
  return hasTaken ? () => readFileSync(path, 'utf8').includes(line) : undefined;
}

function onDisk(
  name: string,
  tamper: (location: string, flags: Record<string, unknown>) => void,
  handEdit: (mark: string) => readonly [file: string, line: string],
): () => Promise<Place> {
  return async () => {
    const location = join(tempFolder(), name);
    return {
      location,
      open: () => fileStore(location),
      tamper: async (flags) => tamper(location, flags),
      editByHand(mark) {
        const [file, line] = handEdit(mark);
        return appendByHand(join(location, file), line);
      },
    };
  };
}

async function inRedis(): Promise<Place> {
  const { url } = await startRedis();
  return {
    location: url,
    open() {
      const store = redisStore({ url });
      onTestFinished(store.close);
      return store;
    },
    async tamper(flags) {
      const fields = Object.entries(flags).flatMap(([key, flag]) => [`flags/${key}`, JSON.stringify(flag)]);
      await closing(new Redis(url)).hset('{headgate}:flags', ...fields, 'revision', 'tampered');
    },
  };
}

const asDocument = (location: string, flags: object): void => save(location, JSON.stringify({ flags }));

/** Every kind of store that the shared suite runs against. */
export const places: readonly { name: string; create(): Promise<Place> }[] = [
  { name: 'a YAML file', create: onDisk('flags.yaml', asDocument, (mark) => ['', `  ${mark}: true\n`]) },
  { name: 'a JSON file', create: onDisk('flags.json', asDocument, (mark) => ['', `// ${mark}\n`]) },
  {
    name: 'a directory',
    create: onDisk(
      'config',
      (location, flags) => {
        for (const [key, flag] of Object.entries(flags))
          save(join(location, 'flags', `${key}.yaml`), JSON.stringify(flag));
      },
      (mark) => ['flags/counter.yaml', `# ${mark}\n`],
    ),
  },
  ...(hasRedis ? [{ name: 'Redis', create: inRedis }] : []),
];

export const BY = { actor: 'tester' } as const;

/** A file store that holds this document. */
export async function storeOf(document: FlagDocument): Promise<Store> {
  const store = fileStore(join(tempFolder(), 'flags.yaml'));
  await store.push(document, BY);
  return store;
}
