import type { LRUCache } from 'lru-cache';
import { settlesWithin } from '../../base/deadline.ts';
import { HeadgateError, messageOf } from '../../base/errors.ts';
import { getOwn } from '../../base/json.ts';
import { late } from '../../base/late.ts';
import { requireLruCache } from '../../base/libraries.cjs';
import type { Log } from '../../base/log.ts';
import { is, type OptionTable } from '../../base/options.ts';
import type { CompiledFlag, RemoteFlag } from '../../evaluation/compiled-flag.ts';
import { type Context, FAILED, type Outcome } from '../../evaluation/decision.ts';
import type { ServedFlag } from '../../snapshot/served-flag.ts';
import { Breaker } from './breaker.ts';

const loadLruCache = late(requireLruCache);

/** Limits for sources whose service evaluates the flags: the `remote` option of `createFeatures`. */
export interface RemoteOptions {
  /** How long a request waits for a service. Default: 500. */
  timeoutMs?: number;
  /** How long an answer is reused for the same flag and context. Default: 3000. */
  cacheMs?: number;
  /** How old an answer may be and still stand in when the service fails. Default: 60,000. */
  staleMs?: number;
  /** How long a failing service is left alone between probes. Default: 5000. */
  retryMs?: number;
  /** The most answers kept. Default: 10,000. */
  maxAnswers?: number;
}

export const REMOTE_OPTIONS: OptionTable<RemoteOptions> = {
  timeoutMs: is.duration(),
  cacheMs: is.duration(),
  staleMs: is.duration(),
  retryMs: is.duration(),
  maxAnswers: is.count,
};

interface Entry<Answer> {
  /** The definition that it answers for: a request on an older snapshot may still be asking about another. */
  readonly compiled: CompiledFlag;
  readonly answer: Answer;
  readonly at: number;
}

/** Beyond this many open questions, a new one counts as failed. */
const MAX_OPEN_QUESTIONS = 1000;

/** Statuses that one caller's odd context can bring about, and which therefore say nothing of the service. */
const CALLER_STATUSES: readonly unknown[] = [400, 404, 413, 414, 422, 431];

/** Asks the services that evaluate remotely, as seldom and as briefly as it can. */
export class RemoteAnswers {
  readonly #settings: Required<RemoteOptions>;
  readonly #log: Log;
  readonly #onBreakerChange: () => void;
  readonly #breakers = new Map<string, Breaker>();
  #answers: LRUCache<string, Entry<Outcome>> | undefined;
  #open = new Map<string, Entry<Promise<Outcome>>>();
  #closed = false;

  constructor(options: RemoteOptions, log: Log, onBreakerChange: () => void) {
    this.#settings = {
      timeoutMs: 500,
      cacheMs: 3000,
      staleMs: 60_000,
      retryMs: 5000,
      maxAnswers: 10_000,
      ...options,
    };
    this.#log = log;
    this.#onBreakerChange = onBreakerChange;
  }

  /** The answer to the question `id`. A promise only where it is worth waiting for; it never rejects. */
  answer(flag: ServedFlag, context: Context, id: string): Outcome | Promise<Outcome> {
    const cached = this.#recall(flag, id, this.#settings.cacheMs);
    if (cached) return cached;
    const breaker = this.#breakerOf(flag.source);
    if (breaker.cause === undefined && !this.#closed) {
      const open = this.#open.get(id);
      if (open?.compiled === flag.compiled) return open.answer;
      if (this.#open.size < MAX_OPEN_QUESTIONS) return this.#ask(flag, context, id, breaker);
    } else if (!this.#closed && breaker.takeProbe()) void this.#ask(flag, context, id, breaker);
    return this.#standIn(flag, id);
  }

  /** Why a source's service is not being asked, if it is not. */
  failure(source: string): string | undefined {
    return this.#breakers.get(source)?.cause;
  }

  /** Drops every answer, and those still on their way. */
  expire(): void {
    this.#answers?.clear();
    this.#open = new Map();
  }

  close(): void {
    this.#closed = true;
  }

  #recall({ compiled }: ServedFlag, id: string, maxAgeMs: number): Outcome | undefined {
    const entry = this.#answers?.get(id);
    const age = Date.now() - (entry?.at ?? 0);
    return entry?.compiled === compiled && age >= 0 && age < maxAgeMs ? entry.answer : undefined;
  }

  #standIn(flag: ServedFlag, id: string): Outcome {
    return this.#recall(flag, id, this.#settings.staleMs) ?? FAILED;
  }

  #breakerOf(source: string): Breaker {
    const breaker = this.#breakers.get(source) ?? new Breaker(this.#settings.retryMs);
    this.#breakers.set(source, breaker);
    return breaker;
  }

  #ask(flag: ServedFlag, context: Context, id: string, breaker: Breaker): Promise<Outcome> {
    const { compiled, source } = flag;
    const open = this.#open;
    const answer = this.#withinTime(compiled as RemoteFlag, context)
      .then(
        (served) => {
          if (open === this.#open) this.#answers?.set(id, { compiled, answer: served, at: Date.now() });
          if (breaker.succeed()) {
            this.#log.info(`source "${source}" evaluates again`);
            this.#onBreakerChange();
          }
          return served;
        },
        (error: unknown) => {
          this.#noteFailure(source, breaker, error);
          return this.#standIn(flag, id);
        },
      )
      .finally(() => open.get(id)?.answer === answer && open.delete(id));
    open.set(id, { compiled, answer, at: Date.now() });
    return answer;
  }

  async #withinTime({ remote }: RemoteFlag, context: Context): Promise<Outcome> {
    const { timeoutMs, maxAnswers } = this.#settings;
    // Here, a library that cannot be loaded fails one question, as a service that is down does.
    this.#answers ??= new (loadLruCache())({ max: maxAnswers });
    const controller = new AbortController();
    const asked = Promise.resolve(remote.ask(context, controller.signal));
    if (await settlesWithin(asked, timeoutMs)) return asked;
    controller.abort();
    throw new HeadgateError('timeout', `no answer came within ${timeoutMs} ms`);
  }

  #noteFailure(source: string, breaker: Breaker, error: unknown): void {
    if (this.#closed) return;
    const cause = `remote evaluation failed: ${messageOf(error)}`;
    this.#log.once('warn', `source "${source}": ${cause}`);
    if (getOwn(error, 'code') === 'invalid_context' || CALLER_STATUSES.includes(getOwn(error, 'status')))
      return;
    if (!breaker.fail(cause, Number(getOwn(error, 'retryAfterMs') ?? 0))) return;
    this.#log.error(`source "${source}" keeps failing, so requests no longer wait for it`);
    this.#onBreakerChange();
  }
}
