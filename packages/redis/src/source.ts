import { type Feed, HeadgateError, type Source, type SourceHandle } from '@headgate/core';
import { atWork, poll, prepareUpdate, settlesWithin } from '@headgate/core/internal';
import { Connection } from './connection.ts';
import {
  type Announcement,
  type FlagsCopy,
  namesFor,
  readAnnouncement,
  readHash,
  replaceFlags,
  withFields,
} from './layout.ts';
import { type RedisOptions, readSettings, type Settings } from './options.ts';
import { Subscription } from './subscription.ts';

/** A subscription that is slow to come must not hold up the flags. */
const SUBSCRIBE_WAIT_MS = 1000;
const RETRY_MIN_MS = 100;

function start(settings: Settings, feed: Feed): SourceHandle {
  const { name, prefix, reconcileIntervalMs } = settings;
  const { flags: hash } = namesFor(prefix);
  const commands = new Connection(settings);
  let copy: FlagsCopy | undefined;
  let isFetching = false;
  let applying = Promise.resolve();

  function deliver(next: FlagsCopy, only?: readonly string[]): boolean {
    const accepted = feed.update(next.data, undefined, only);
    if (accepted) copy = next;
    return accepted;
  }

  /** Applies a change that follows on from the copy. False for any other, which is only a cue to fetch. */
  async function apply({ base, revision, fields }: Announcement): Promise<boolean> {
    if (!fields || copy?.token !== base) return false;
    const only = replaceFlags(copy.data, fields);
    const before = copy;
    const data = only ? copy.data : withFields(copy.data, fields);
    await prepareUpdate(feed, data, undefined, only);
    return copy === before && deliver({ data, token: revision }, only);
  }

  const subscription = new Subscription(settings, {
    onMessage(message) {
      const announcement = readAnnouncement(message);
      applying = applying.then(async () => {
        const isApplied = announcement !== undefined && (await apply(announcement));
        // A fetch that a message overtakes is dropped, so another takes its place.
        if (!isApplied || isFetching) void poller.refresh();
      });
    },
    // The random wait spreads a fleet's return.
    onLost: () => void setTimeout(poller.refresh, RETRY_MIN_MS * (1 + Math.random())).unref(),
  });

  async function fetchAll(): Promise<FlagsCopy | undefined> {
    const fields = await commands.run((client) => client.hgetall(hash));
    atWork(feed);
    const next = await readHash(fields, copy);
    if (next) await prepareUpdate(feed, next.data);
    return next;
  }

  async function fetchIfChanged(): Promise<boolean> {
    const before = copy;
    const revision = await commands.run((client) => client.hget(hash, 'revision'));
    const isSame = before !== undefined && revision === before.token;
    const next = isSame ? before : await fetchAll();
    const isOvertaken = copy !== before;
    if (isOvertaken) return true;
    if (next === undefined)
      throw new HeadgateError('empty_store', `${name} holds no flags. Fill it with "headgate push"`);
    if (!isSame) return deliver(next);
    feed.confirm();
    return true;
  }

  function warnIfFailed(failure: string | undefined): void {
    if (failure !== undefined && !feed.signal.aborted)
      feed.log.once('warn', `source "${name}" only polls, since it cannot subscribe: ${failure}`);
  }

  async function reconcile(): Promise<boolean> {
    // Subscribing comes first, so that no change falls between the fetch and it.
    const renewal = subscription.renew();
    await settlesWithin(renewal, SUBSCRIBE_WAIT_MS);
    isFetching = true;
    const accepted = await fetchIfChanged().finally(() => {
      isFetching = false;
    });
    void renewal.then(warnIfFailed);
    return accepted;
  }

  const waits = { retryMinMs: RETRY_MIN_MS, retryMaxMs: reconcileIntervalMs };
  const poller = poll(feed, waits, () => reconcileIntervalMs, reconcile);
  return {
    refresh: poller.refresh,
    close() {
      commands.close();
      subscription.close();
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
  return sourceOf(readSettings('redisSource', options));
}
