import type { Store } from '@headgate/control';
import { createStore } from '@headgate/control/storage';
import { HeadgateError } from '@headgate/core';
import { messageOf } from '@headgate/core/internal';
import { Connection } from './connection.ts';
import {
  type Announcement,
  COMMIT_SCRIPT,
  type FlagsCopy,
  fieldOf,
  namesFor,
  readHash,
  withFields,
} from './layout.ts';
import { entriesIn } from './log.ts';
import { type RedisOptions, readSettings } from './options.ts';
import { sourceOf } from './source.ts';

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

  return createStore({
    name: settings.name,
    source: sourceOf(settings),
    async load() {
      const known = copy;
      if (known && known.token === (await connection.run((client) => client.hget(names.flags, 'revision'))))
        return known;
      copy = readHash(await connection.run((client) => client.hgetall(names.flags)));
      return copy;
    },
    async commit(base, entry) {
      const fields = entry.changes.map(fieldOf);
      const expected = base?.token ?? '';
      const isSmall = JSON.stringify(fields).length <= MAX_ANNOUNCED_LENGTH;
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
        JSON.stringify(entry),
        names.channel,
        JSON.stringify(announcement),
        ...fields.flatMap(([name, json]) => [name, json ?? '']),
      ];
      try {
        if ((await connection.run((client) => client.eval(COMMIT_SCRIPT, 2, args as never))) !== 1)
          return false;
        copy = base && { data: withFields(base.data as object, fields), token: entry.id };
        return true;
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
