import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { fileStore, type Store } from '@headgate/control';
import { fileSource, type Source } from '@headgate/core';
import { redisSource, redisStore } from '@headgate/redis';
import { spawnRedis } from '@headgate/tooling/processes/redis-server';
import { stringify } from 'yaml';

export type Document = Record<'flags' | 'segments', Record<string, unknown>>;

/** Where flags are kept. `prepare` does an outside writer's share of the work, and gives the step that makes the change. */
export interface Place {
  readonly source: Source;
  readonly store: Store;
  prepare(document: Document): () => unknown;
  /** The same for a syntax error. */
  prepareTypo?(): () => unknown;
  close?(): unknown;
}

function tomlValue(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(tomlValue).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  return `{ ${Object.entries(value)
    .map(([key, item]) => `${key} = ${tomlValue(item)}`)
    .join(', ')} }`;
}

function toml(document: Document): string {
  const pairs = (definition: unknown): string =>
    Object.entries(definition as object)
      .map(([key, value]) => `${key} = ${tomlValue(value)}\n`)
      .join('');
  return Object.entries(document)
    .flatMap(([section, table]) =>
      Object.entries(table).map(([key, definition]) => `[${section}.${key}]\n${pairs(definition)}`),
    )
    .join('\n');
}

function saved(path: string, text: string): () => void {
  writeFileSync(`${path}.tmp`, text);
  return () => renameSync(`${path}.tmp`, path);
}

/** Leaves out a closing bracket half-way through. */
function withTypo(path: string): () => void {
  const text = readFileSync(path, 'utf8');
  const at = text.indexOf('}', text.length / 2);
  return saved(
    path,
    at === -1 ? text.replace('percentage: 50', 'percentage: [50') : text.slice(0, at) + text.slice(at + 1),
  );
}

function inFile(path: string, write: (document: Document) => string): Place {
  return {
    source: fileSource(path),
    store: fileStore(path),
    prepare: (document) => saved(path, write(document)),
    prepareTypo: () => withTypo(path),
  };
}

/** A change of many files is made as a deploy would, by swapping the folder. */
function inDirectory(root: string): Place {
  let written = new Map<string, string>();
  return {
    source: fileSource(root),
    store: fileStore(root),
    prepare(document) {
      const before = written;
      written = new Map(
        Object.entries(document).flatMap(([section, table]) =>
          Object.entries(table).map(([key, each]) => [`${section}/${key}.yaml`, stringify(each)] as const),
        ),
      );
      const changed = [...written].filter(([name, text]) => before.get(name) !== text);
      const removed = [...before.keys()].filter((name) => !written.has(name));
      if (changed.length < written.size / 2) {
        const steps = changed.map(([name, text]) => saved(join(root, name), text));
        return () => [steps.map((step) => step()), removed.map((name) => rmSync(join(root, name)))];
      }
      rmSync(`${root}.old`, { recursive: true, force: true });
      for (const [name, text] of written) {
        mkdirSync(dirname(join(`${root}.new`, name)), { recursive: true });
        writeFileSync(join(`${root}.new`, name), text);
      }
      mkdirSync(root, { recursive: true });
      return () => [renameSync(root, `${root}.old`), renameSync(`${root}.new`, root)];
    },
    prepareTypo: () => withTypo(join(root, 'flags/flag-1.yaml')),
  };
}

async function inRedis(folder: string): Promise<Place> {
  const { url, kill } = await spawnRedis();
  const [store, file] = [redisStore({ url }), join(folder, 'pushed.json')];
  const push = `import { readFileSync } from 'node:fs'; import { redisStore } from './dist/redis.mjs';
    await redisStore({ url: process.argv[1] }).push(JSON.parse(readFileSync(process.argv[2])), { actor: 'bench' });`;
  return {
    source: redisSource({ url }),
    store,
    prepare(document) {
      writeFileSync(file, JSON.stringify(document));
      return () => promisify(execFile)(process.execPath, ['--input-type=module', '-e', push, url, file]);
    },
    close: () => Promise.all([store.close(), kill()]),
  };
}

export const PLACES: Record<string, (folder: string) => Place | Promise<Place>> = {
  YAML: (folder) => inFile(join(folder, 'flags.yaml'), stringify),
  JSON: (folder) => inFile(join(folder, 'flags.json'), (document) => JSON.stringify(document, null, 2)),
  TOML: (folder) => inFile(join(folder, 'flags.toml'), toml),
  Directory: (folder) => inDirectory(join(folder, 'config')),
  Redis: inRedis,
};
