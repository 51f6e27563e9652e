import type { Store } from '@headgate/control';
import { applyChanges, createStore } from '@headgate/control/storage';
import { HeadgateError } from '@headgate/core';
import { jsonInSlices, mapInSlices, messageOf } from '@headgate/core/internal';
import { Connection } from './connection.ts';
import { type Announcement, COMMIT_SCRIPT, type FlagsCopy, fieldOf, namesFor, readHash } from './layout.ts';
import { entriesIn } from './log.ts';
import { type RedisOptions, readSettings } from './options.ts';
import { sourceOf } from './source.ts';

/** Whoever pulls a kill switch must hear within two seconds that Redis is silent. */
const URGENT_TIMEOUT_MS = 1500;
const NO_LIMIT_MS = 2 ** 31 - 1;
/** Redis drops a subscriber whose buffer fills, so a large change is announced without its content. */
const MAX_ANNOUNCED_LENGTH = 64 * 1024;

/**
 * Changes the flags that a fleet's `redisSource` follows.
 *
 * @example
 * await redisStore({ url: process.env.REDIS_URL }).off('beta', { actor: 'ada', reason: 'error spike' });
 */
export function redisStore(options: RedisOptions): Store {
  const settings = readSettings('redisStore', options);
  const names = namesFor(settings.prefix);
  const connection = new Connection(settings);
  let copy: FlagsCopy | undefined;
  const limitMs = (isUrgent: boolean): number | undefined =>
    isUrgent && options.timeoutMs === undefined ? URGENT_TIMEOUT_MS : undefined;

  return createStore({
    name: settings.name,
    source: sourceOf(settings),
    // Each command has a limit of its own, and nothing is left running after that.
    killTimeoutMs: NO_LIMIT_MS,
    async load({ isUrgent } = { isUrgent: false }) {
      const known = copy;
      const revision = await connection.run(
        (client) => client.hget(names.flags, 'revision'),
        limitMs(isUrgent),
      );
      if (known?.token === revision) return known;
      copy = await readHash(await connection.run((client) => client.hgetall(names.flags)), known);
      return copy;
    },
    async commit(base, entry) {
      const fields = await mapInSlices(entry.changes, fieldOf);
      const isKillSwitch = entry.action === 'off';
      const expected = base?.token ?? '';
      const isSmall =
        fields.reduce((sum, [name, json]) => sum + name.length + (json?.length ?? 0), 0) <=
        MAX_ANNOUNCED_LENGTH;
      const announcement: Announcement = {
        base: expected,
        revision: entry.id,
        fields: isSmall ? fields : undefined,
      };
      const args = [
        names.flags,
        names.log,
        expected,
        entry.id,
        await jsonInSlices(entry, 2),
        names.channel,
        JSON.stringify(announcement),
        // A busy writer would otherwise get in first every time.
        (isKillSwitch && fields.length === 1 && JSON.stringify(entry.changes[0]?.before)) || '',
        ...fields.flatMap(([name, json]) => [name, json ?? '']),
      ];
      try {
        const result = await connection.run(
          (client) => client.eval(COMMIT_SCRIPT, 2, args as never),
          limitMs(isKillSwitch),
        );
        if (result === 1)
          copy = base && { data: applyChanges(base.data as object, entry.changes), token: entry.id };
        return result === 1 || result === 2;
      } catch (error) {
        throw new HeadgateError(
          'unavailable',
          `${messageOf(error)}. The write may or may not have been made: see the change log`,
        );
      }
    },
    entries: () => entriesIn(connection, names.log),
    close: async () => connection.close(),
  });
}
