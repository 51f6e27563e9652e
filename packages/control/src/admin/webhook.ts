import { createHmac } from 'node:crypto';
import type { Feed } from '@headgate/core';
import {
  HttpClient,
  is,
  isText,
  messageOf,
  mustBe,
  NETWORK_OPTIONS,
  type NetworkOptions,
  type OptionTable,
  poll,
  readNetworkOptions,
  requireUrl,
  retry,
} from '@headgate/core/internal';
import type { LogEntry } from '../store/log-entry.ts';
import type { Store } from '../store/types.ts';
import { Backlog } from './backlog.ts';

/** Where `controlPanel` sends each change, and how it signs it. */
export interface WebhookOptions extends NetworkOptions {
  readonly url: string | URL;
  /** Any text of 16 characters or more, or a Standard Webhooks secret: `whsec_` and base64. */
  readonly secret: string;
}

const OPTIONS: OptionTable<WebhookOptions> = {
  ...NETWORK_OPTIONS,
  url: { required: requireUrl },
  secret: {
    required: mustBe('text of at least 16 characters', (secret) => isText(secret) && secret.length >= 16),
  },
};

const MAX_ATTEMPTS = 20;
/** For a cue that was missed. */
const CHECK_INTERVAL_MS = 10_000;
const SUCCESSES = [201, 202, 203, 204];

/** Checks the options, and gives the function that starts sending each new log entry, in order, whoever wrote it. */
export function webhookSender(
  options: WebhookOptions,
): (store: Store, owner: Pick<Feed, 'signal' | 'log'>) => { refresh(): Promise<void> } {
  const { url, secret } = is.nested(OPTIONS)('webhook', options);
  const key = secret.startsWith('whsec_') ? Buffer.from(secret.slice('whsec_'.length), 'base64') : secret;
  const settings = readNetworkOptions(options);

  return (store, { signal, log }) => {
    const fail = (error: unknown): void =>
      log.once('warn', `the webhook will be tried again: ${messageOf(error)}`);
    const http = new HttpClient(settings, [secret], signal);
    const retries = { ...settings, signal, maxAttempts: MAX_ATTEMPTS, onRetry: fail };
    const backlog = new Backlog(store);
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
      await http.request({ url: new URL(url), headers, body, accept: SUCCESSES });
    };
    return poll(
      { signal, fail },
      settings,
      () => CHECK_INTERVAL_MS,
      async () => {
        for await (const entry of backlog.take()) {
          if (signal.aborted) return;
          await retry(() => send(entry), retries).catch((error: unknown) =>
            log.error(`the webhook gave up on change ${entry.id}: ${messageOf(error)}`),
          );
        }
      },
    );
  };
}
