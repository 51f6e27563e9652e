import { checkDuration, messageOf } from '../errors.ts';
import type { RemoteFlag } from '../evaluation/compiled-flag.ts';
import { type Context, FAILED, type Outcome } from '../evaluation/decision.ts';
import type { Log } from '../log.ts';
import { settlesWithin } from './deadline.ts';
import type { ServedFlag } from './served-flag.ts';

export interface RemoteOptions {
  /** How long a request waits for the service. Default: 500. */
  timeoutMs?: number;
}

/** Asks the services that evaluate remotely. */
export class RemoteAnswers {
  readonly #log: Log;
  readonly #timeoutMs: number;

  constructor(log: Log, { timeoutMs = 500 }: RemoteOptions) {
    checkDuration('remote.timeoutMs', timeoutMs, 1);
    this.#log = log;
    this.#timeoutMs = timeoutMs;
  }

  async answer(flag: ServedFlag, context: Context, _id: string): Promise<Outcome> {
    try {
      const asked = (flag.compiled as RemoteFlag).remote.ask(context, AbortSignal.timeout(this.#timeoutMs));
      return (await settlesWithin(asked, this.#timeoutMs)) ? await asked : FAILED;
    } catch (error) {
      this.#log.once('error', `source "${flag.source}" could not evaluate: ${messageOf(error)}`);
      return FAILED;
    }
  }

  expire(): void {}

  close(): void {}
}
