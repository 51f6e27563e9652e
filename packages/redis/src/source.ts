import { type Feed, HeadgateError, type Source, type SourceHandle } from '@headgate/core';
import { messageOf, network, settlesWithin } from '@headgate/core/source';
import type { Redis } from 'ioredis';
import { Connection } from './connection.ts';
import { type Announcement, type Held, namesFor, readHash, replaceFlags, withFields } from './layout.ts';
import { type RedisOptions, readOptions, type Settings } from './options.ts';

/** A subscription that is slow to come must not hold up the flags. */
const SUBSCRIBE_WAIT_MS = 1000;
const RETRY_MIN_MS = 100;

function start(settings: Settings, feed: Feed): SourceHandle {
  const { name, prefix, reconcileIntervalMs } = settings;
  const names = namesFor(prefix);
  let held: Held | undefined;
  let isReconciling = false;

  function deliver(next: Held, only?: readonly string[]): boolean {
    const accepted = feed.update(next.data, undefined, only);
    if (accepted) held = next;
    return accepted;
  }

  /** A message that follows on from what is held is applied as it is. Any other is only a cue. */
  function onMessage(_channel: string, message: string): void {
    try {
      const { base, revision, fields } = JSON.parse(message) as Announcement;
      if (fields && held?.token === base) {
        const only = replaceFlags(held.data, fields);
        deliver({ data: only ? held.data : withFields(held.data, fields), token: revision }, only);
        if (!isReconciling) return;
      }
    } catch {
      // It was not one of ours.
    }
    void poller.refresh();
  }

  const commands = new Connection(settings);
  const messages = new Connection(settings, {
    derive: (client) => (client as Redis).duplicate(),
    onCreate(client) {
      client.on('message', onMessage);
      // Whatever is published while it is away is lost. The random wait spreads a fleet's return.
      const catchUp = (): void => void setTimeout(poller.refresh, RETRY_MIN_MS * (1 + Math.random())).unref();
      client.once('ready', () => client.once('close', catchUp));
    },
  });

  async function fetchIfChanged(): Promise<boolean> {
    const before = held;
    const revision = await commands.run((client) => client.hget(names.flags, 'revision'));
    const next =
      before && revision === before.token
        ? before
        : readHash(await commands.run((client) => client.hgetall(names.flags)));
    // A message overtook this answer, and has asked for another poll.
    if (held !== before) return true;
    if (next === undefined)
      throw new HeadgateError('empty_store', `${name} holds no flags. Fill it with "headgate push"`);
    if (next !== before) return deliver(next);
    feed.confirm();
    return true;
  }

  const poller = network({ retryMinMs: RETRY_MIN_MS, retryMaxMs: reconcileIntervalMs })(feed).poll(
    reconcileIntervalMs,
    async () => {
      // Subscribing comes first, so that no change falls between the fetch and it. Repeating it tests the connection.
      const subscribed = messages
        .run((client) => client.subscribe(names.channel))
        .then(() => undefined, messageOf);
      isReconciling = true;
      try {
        await settlesWithin(subscribed, SUBSCRIBE_WAIT_MS);
        const accepted = await fetchIfChanged();
        void subscribed.then(
          (failure) =>
            failure &&
            !feed.signal.aborted &&
            feed.log.once('warn', `source "${name}" only polls, since it cannot subscribe: ${failure}`),
        );
        return accepted;
      } finally {
        isReconciling = false;
      }
    },
  );

  return {
    refresh: poller.refresh,
    close() {
      commands.close();
      messages.close();
    },
  };
}

export function sourceOf(settings: Settings): Source {
  const { name, url, prefix } = settings;
  return {
    name,
    identity: JSON.stringify([url?.host, url?.pathname, prefix]),
    start: (feed) => start(settings, feed),
  };
}

/**
 * Flags from Redis, pushed as they change. While Redis is down or empty, the last flags stay.
 *
 * @example
 * const features = await createFeatures({ sources: [redisSource({ url: process.env.REDIS_URL })] });
 */
export function redisSource(options: RedisOptions): Source {
  return sourceOf(readOptions('redisSource', options));
}
