import { createHmac } from 'node:crypto';
import type { Feed } from '@headgate/core';
import {
  checkSourceOptions,
  invalidOption,
  messageOf,
  type NetworkOptions,
  network,
  requireUrl,
} from '@headgate/core/internal';
import type { LogEntry } from '../store/log-entry.ts';
import type { Store } from '../store/types.ts';

export interface WebhookOptions extends NetworkOptions {
  readonly url: string | URL;
  /** Any text of 16 characters or more, or a Standard Webhooks secret: `whsec_` and base64. */
  readonly secret: string;
}

const MAX_ATTEMPTS = 20;
const MAX_BACKLOG = 1000;
/** For a cue that was missed. */
const CHECK_INTERVAL_MS = 10_000;
const SUCCESSES = [201, 202, 203, 204];

/** The entries after `id`, oldest first. If the log no longer has that one, it began again, and times tell. */
async function entriesAfter(store: Store, { id, at }: { id?: string; at: string }): Promise<LogEntry[]> {
  if ((await store.log({ limit: 1 }))[0]?.id === id) return [];
  const entries = await store.log({ limit: MAX_BACKLOG });
  const known = entries.findIndex((entry) => entry.id === id);
  return (known === -1 ? entries.filter((entry) => entry.at >= at) : entries.slice(0, known)).reverse();
}

/** Checks the options, and gives the function that starts sending each new log entry, in order, whoever wrote it. */
export function webhookSender(
  options: WebhookOptions,
): (store: Store, owner: Pick<Feed, 'signal' | 'log'>) => { refresh(): Promise<void> } {
  const url = requireUrl('webhook.url', options?.url);
  const { secret } = options;
  if (typeof secret !== 'string' || secret.length < 16)
    throw invalidOption('webhook.secret', 'text of at least 16 characters');
  const key = secret.startsWith('whsec_') ? Buffer.from(secret.slice('whsec_'.length), 'base64') : secret;
  checkSourceOptions('webhook', options, ['url', 'secret']);
  const connect = network(options, [secret]);

  return (store, { signal, log }) => {
    const fail = (error: unknown): void =>
      log.once('warn', `the webhook will be tried again: ${messageOf(error)}`);
    const transports = connect({ signal, log, fail, update: () => true, confirm() {} });
    let sent: { id?: string; at: string } = { at: new Date().toISOString() };
    let attempts = 0;
    const send = async (entry: LogEntry): Promise<void> => {
      const body = { type: 'flags.changed', timestamp: entry.at, data: entry };
      const seconds = String(Math.floor(Date.now() / 1000));
      const signature = createHmac('sha256', key)
        .update(`${entry.id}.${seconds}.${JSON.stringify(body)}`)
        .digest('base64');
      const headers = {
        'webhook-id': entry.id,
        'webhook-timestamp': seconds,
        'webhook-signature': `v1,${signature}`,
      };
      await transports.request({ url, headers, body, accept: SUCCESSES });
    };
    return transports.poll(CHECK_INTERVAL_MS, async () => {
      for (const entry of await entriesAfter(store, sent)) {
        await send(entry).catch((error: unknown) => {
          if (++attempts < MAX_ATTEMPTS) throw error;
          log.error(`the webhook gave up on change ${entry.id}: ${messageOf(error)}`);
        });
        sent = entry;
        attempts = 0;
      }
    });
  };
}
