// What records need to know of a snapshot. Each flag is looked at once, however many snapshots hold it.
import { createHash } from 'node:crypto';
import type { CompiledFlag, Snapshot } from '@headgate/core/internal';

function remembered<Key extends object, Value>(work: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => known.get(key) ?? (known.set(key, work(key)).get(key) as Value);
}

const hashOf = remembered(({ key, compiled }: { key: string; compiled: CompiledFlag }) =>
  createHash('sha256')
    .update(JSON.stringify([key, compiled.killed, compiled.definition ?? compiled.values]))
    .digest()
    .readUIntBE(0, 6),
);

/** A sum, so that the order in which flags arrived does not matter. */
export const revisionOf: (snapshot: Snapshot) => string = remembered(({ unlinked }) => {
  let sum = 0;
  for (const flag of unlinked.values()) sum = (sum + hashOf(flag)) % 2 ** 48;
  return sum.toString(16).padStart(12, '0');
});

const unitsOf = remembered((flag: CompiledFlag) =>
  (flag.attributes?.() ?? []).filter(({ kind }) => kind === 'unit').map(({ field }) => field),
);

/** The attributes besides `userId` that some flag buckets by. */
export const otherUnitTypes: (snapshot: Snapshot) => readonly string[] = remembered(({ unlinked }) =>
  [...new Set([...unlinked.values()].flatMap(({ compiled }) => unitsOf(compiled)))].filter(
    (field) => field !== 'userId',
  ),
);
