import { type Location, unreadable } from './errors.ts';
import { isWorkerd } from './runtime.ts';

/** About the heap that parsed flags take, for each byte of their JSON. */
export const JSON_HEAP_RATIO = 6;

const MIB = 2 ** 20;
/** Work that needs less is never refused, so a kill switch still loads in a process that is short of memory. */
const FIRST_LOOK_BYTES = MIB;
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

function collectGarbage(): void {
  if (globalThis.gc) return void globalThis.gc();
  const { setFlagsFromString } = process.getBuiltinModule('node:v8');
  setFlagsFromString('--expose-gc');
  const collect: () => void = process.getBuiltinModule('node:vm').runInNewContext('gc');
  setFlagsFromString('--no-expose-gc');
  collect();
}

let knownLimit: number | undefined;

/** The limit in MiB, if this many more bytes would come too close to it. Only V8 says what its limit is. */
function limitInTheWay(bytes: number): number | undefined {
  if (isWorkerd || process.versions.bun) return undefined;
  const { getHeapStatistics, getHeapSpaceStatistics } = process.getBuiltinModule('node:v8');
  knownLimit ??= oldSpaceLimit(getHeapStatistics().heap_size_limit);
  const limit = knownLimit;
  const share = (): number =>
    getHeapSpaceStatistics()
      .filter((space) => space.space_name !== 'new_space')
      .reduce((sum, space) => sum + space.space_used_size, bytes) / limit;
  if (share() < SUSPECT_SHARE) return undefined;
  if (bytes < limit) collectGarbage();
  return share() < MAX_SHARE ? undefined : Math.round(limit / MIB);
}

export const isOutOfHeap = (error: unknown): boolean =>
  (error as { problems?: { code: string }[] } | undefined)?.problems?.[0]?.code === 'out_of_memory';

/**
 * For one load: gives the function to call before each part of it, with about how many bytes that part takes.
 * It throws where running out of heap would end the process.
 */
export function heapGuard(location: Location): (bytes: number) => void {
  let untilLook = FIRST_LOOK_BYTES;
  return (bytes) => {
    untilLook -= bytes;
    if (untilLook > 0) return;
    untilLook = LOOK_EVERY_BYTES;
    const limit = limitInTheWay(bytes);
    if (limit === undefined) return;
    const message = `is too large for this process's heap of ${limit} MiB; raise --max-old-space-size`;
    throw unreadable('out_of_memory', message, location);
  };
}
