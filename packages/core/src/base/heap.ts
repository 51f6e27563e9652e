import { type Location, unreadable } from './errors.ts';
import { isWorkerd } from './runtime.ts';

/** About the heap that parsed flags take, for each byte of their JSON. */
export const JSON_HEAP_RATIO = 6;

const MIB = 2 ** 20;
/** Work that needs less than this, or than this share of the heap, is never refused, so that a kill switch still loads when memory is short. */
const FIRST_LOOK_BYTES = MIB;
const SMALL_SHARE = 0.01;
/** Estimates can be far too low, as for a regular expression, so looks are close together. */
const LOOK_EVERY_BYTES = 128 * 1024;
/** Past this share, garbage is collected to see how much is really in use. V8 ends a process that stays above 0.8. */
const SUSPECT_SHARE = 0.78;
const MAX_SHARE = 0.72;

/** `heap_size_limit` also counts the young generation, where nothing can be kept. */
function oldSpaceLimit(heapLimit: number): number {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const megabytes =
    [...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1] ??
    process.getBuiltinModule('node:worker_threads').resourceLimits?.maxOldGenerationSizeMb;
  return Number(megabytes) > 0 ? Math.min(heapLimit, Number(megabytes) * MIB) : heapLimit * 0.9;
}

type Collect = (options?: { type: 'minor' }) => unknown;

function garbageCollector(): Collect {
  if (globalThis.gc) return globalThis.gc as Collect;
  const { setFlagsFromString } = process.getBuiltinModule('node:v8');
  setFlagsFromString('--expose-gc');
  const collect: Collect = process.getBuiltinModule('node:vm').runInNewContext('gc');
  setFlagsFromString('--no-expose-gc');
  return collect;
}

let knownLimit: number | undefined;
let collect: Collect | undefined;

/** The limit in MiB, if this many more bytes would come too close to it. Only V8 says what its limit is. */
function limitInTheWay(bytes: number, totalBytes: number): number | undefined {
  if (isWorkerd || process.versions.bun) return undefined;
  const { getHeapStatistics } = process.getBuiltinModule('node:v8');
  knownLimit ??= oldSpaceLimit(getHeapStatistics().heap_size_limit);
  const limit = knownLimit;
  const share = (): number => (getHeapStatistics().used_heap_size + bytes) / limit;
  if (totalBytes < limit * SMALL_SHARE || share() < SUSPECT_SHARE) return undefined;
  if (bytes < limit) {
    collect ??= garbageCollector();
    // Most garbage is young, and quick to collect.
    collect({ type: 'minor' });
    if (share() < SUSPECT_SHARE) return undefined;
    collect();
  }
  return share() < MAX_SHARE ? undefined : Math.round(limit / MIB);
}

export const isOutOfHeap = (error: unknown): boolean =>
  (error as { problems?: { code: string }[] } | undefined)?.problems?.[0]?.code === 'out_of_memory';

/**
 * For one load: gives the function to call before each part of it, with about how many bytes that part takes.
 * It throws where running out of heap would end the process.
 */
export function heapGuard(location: Location): (bytes: number) => void {
  let total = 0;
  let nextLook = FIRST_LOOK_BYTES;
  return (bytes) => {
    total += bytes;
    if (total < nextLook) return;
    nextLook = total + LOOK_EVERY_BYTES;
    const limit = limitInTheWay(bytes, total);
    if (limit === undefined) return;
    const message = `is too large for this process's heap of ${limit} MiB; raise --max-old-space-size`;
    throw unreadable('out_of_memory', message, location);
  };
}
