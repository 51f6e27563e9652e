import { messageOf } from '@headgate/core/internal';
import type { Redis } from 'ioredis';
import { Connection } from './connection.ts';
import { namesFor } from './layout.ts';
import type { Settings } from './options.ts';

interface Listener {
  onMessage(message: string): void;
  /** Whatever is published until the next `renew` is lost. */
  onLost(): void;
}

/** The channel of changes, on a connection of its own. */
export class Subscription {
  readonly #connection: Connection;
  readonly #channel: string;
  #isActive = false;

  constructor(settings: Settings, { onMessage, onLost }: Listener) {
    this.#channel = namesFor(settings.prefix).channel;
    this.#connection = new Connection(settings, {
      derive: (client) => (client as Redis).duplicate(),
      onCreate: (client) => {
        client.on('message', (_channel: string, message: string) => onMessage(message));
        client.on('close', () => {
          // One that was refused was never there to lose, and would only be refused again.
          if (this.#isActive) onLost();
          this.#isActive = false;
        });
      },
    });
  }

  /** Subscribes, or tests the connection if it has already. Gives the cause of a failure, and never rejects. */
  async renew(): Promise<string | undefined> {
    try {
      await this.#connection.run((client) => client.subscribe(this.#channel));
      this.#isActive = true;
      return undefined;
    } catch (error) {
      return messageOf(error);
    }
  }

  close(): void {
    this.#isActive = false;
    this.#connection.close();
  }
}
