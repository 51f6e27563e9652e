import { HeadgateError, messageOf } from '../base/errors.ts';
import { type JsonValue, setOwn, typeOf } from '../base/json.ts';
import { ignoreRejection, isThenable } from '../base/promises.ts';
import {
  type Context,
  type ContextInput,
  type Decision,
  FAILED,
  NOT_FOUND,
  type Outcome,
  type TraceStep,
} from '../evaluation/decision.ts';
import { type Answers, NO_CONTEXT, type ServedFlag } from '../snapshot/served-flag.ts';
import { findFlag, type Snapshot } from '../snapshot/snapshot.ts';
import type { Engine } from './engine.ts';
import type { WatchedResponse } from './observer.ts';
import { questionId } from './remote/question-id.ts';
import type { FeatureConfig } from './types.ts';

/** The value, unless it is missing or of another type than the fallback. */
export function valueOr({ value }: Outcome, fallback: unknown): unknown {
  if (value === undefined) return fallback;
  return fallback === undefined || fallback === null || typeOf(value) === typeOf(fallback) ? value : fallback;
}

function decisionOf(
  key: string,
  flag: ServedFlag | undefined,
  { draw: _, ...served }: Outcome,
  trace: TraceStep[],
): Decision {
  return { key, ...served, source: flag?.source, trace };
}

/** One caller's checks. The snapshot is pinned here, and the clock when a check first needs it. */
class Checker<Request> {
  readonly engine: Engine;
  readonly snapshot: Snapshot;
  readonly response: WatchedResponse | undefined;
  /** A closed gate or maintenance answered the request. */
  refused = false;
  readonly #contextOf: ((request: Request) => Context | null | undefined) | undefined;
  readonly #request: Request;
  #added: Context | undefined;
  #now: number | undefined;
  /** Services' answers, by question. */
  #fetched: Map<string, Outcome | Promise<Outcome>> | undefined;

  constructor(
    engine: Engine,
    contextOf: ((request: Request) => Context | null | undefined) | undefined,
    request: Request,
    response?: WatchedResponse,
    now?: number,
  ) {
    this.response = response;
    this.#now = now;
    this.engine = engine;
    this.snapshot = engine.snapshot;
    this.#contextOf = contextOf;
    this.#request = request;
  }

  /** @deprecated The earlier name of `refused`. */
  get turnedAway(): boolean {
    return this.refused;
  }

  set turnedAway(refused: boolean) {
    this.refused = refused;
  }

  isEnabled(key: string): boolean {
    return this.#check(key).enabled;
  }

  getValue(key: string, fallback: unknown): unknown {
    return valueOr(this.#check(key), fallback);
  }

  get(key: string): JsonValue {
    return this.#check(key).value ?? null;
  }

  getVariant(key: string, fallback?: string): string | undefined {
    return this.#check(key).variant ?? fallback;
  }

  getPayload(key: string): JsonValue | undefined {
    return this.#check(key).payload;
  }

  getAll(): Record<string, JsonValue> {
    const all: Record<string, JsonValue> = {};
    let context: Context | undefined;
    for (const [key, flag] of this.snapshot.flags) {
      if (flag.usesContext) context ??= this.currentContext() ?? this.#anonymous();
      const { value } = this.#observe(key, flag.fixed ?? this.#run(flag, context ?? NO_CONTEXT), context);
      if (value !== undefined) setOwn(all, key, value);
    }
    return all;
  }

  explain(key: string): Decision {
    const flag = findFlag(this.snapshot, key);
    const trace: TraceStep[] = [];
    return decisionOf(
      key,
      flag,
      flag ? this.#run(flag, this.currentContext() ?? this.#anonymous(), trace) : NOT_FOUND,
      trace,
    );
  }

  async evaluate(key: string): Promise<Decision> {
    const flag = findFlag(this.snapshot, key);
    const context = this.#contextFor(flag);
    if (flag?.asks) await this.#ask(flag, context);
    const trace: TraceStep[] = [];
    return decisionOf(
      key,
      flag,
      this.#observe(key, flag ? this.#run(flag, context, trace) : NOT_FOUND, context),
      trace,
    );
  }

  async prefetch(keys: readonly string[] = [...this.snapshot.flags.keys()]): Promise<void> {
    const flags = keys.map((key) => findFlag(this.snapshot, key));
    await Promise.all(flags.map((flag) => flag?.asks && this.#ask(flag, this.#contextFor(flag))));
  }

  track(name: string, value?: number): void {
    this.engine.observer?.tracked(name, value, this.currentContext() ?? this.#anonymous(), this.snapshot);
  }

  setContext(attributes: Context): void {
    this.#added = { ...this.#added, ...attributes };
  }

  /**
   * For switches such as maintenance mode. A promise only where a service must be asked. If the context
   * function or the service fails, the answer is an anonymous caller's.
   */
  decide(key: string): Outcome | Promise<Outcome> {
    const flag = findFlag(this.snapshot, key);
    return flag?.asks ? this.#decideRemotely(key, flag) : this.#checkFlag(key, flag);
  }

  // Apart from `decide`, so that the path of every request allocates no closure scope.
  #decideRemotely(key: string, flag: ServedFlag): Outcome | Promise<Outcome> {
    const context = this.#contextFor(flag);
    const orAnonymous = (served: Outcome): Outcome =>
      this.#observe(
        key,
        served === FAILED ? this.#run(flag, context, undefined, () => undefined) : served,
        context,
      );
    const served = this.#ask(flag, context);
    return served instanceof Promise ? served.then(orAnonymous) : orAnonymous(served);
  }

  /** Like `decide`, but any failure gives the reason `error`, so that a gate stays closed. */
  decideGate(key: string): Outcome | Promise<Outcome> {
    const flag = findFlag(this.snapshot, key);
    if (flag === undefined || flag.fixed) return this.#observe(key, flag?.fixed ?? NOT_FOUND);
    const context = flag.usesContext ? this.currentContext() : NO_CONTEXT;
    if (context === undefined) return this.#observe(key, FAILED);
    const served = flag.asks ? this.#ask(flag, context) : this.#run(flag, context);
    return served instanceof Promise
      ? this.#observeLater(key, served, context)
      : this.#observe(key, served, context);
  }

  #check(key: string): Outcome {
    return this.#checkFlag(key, findFlag(this.snapshot, key));
  }

  #checkFlag(key: string, flag: ServedFlag | undefined): Outcome {
    if (flag === undefined || flag.fixed) return this.#observe(key, flag?.fixed ?? NOT_FOUND);
    const context = this.#contextFor(flag);
    return this.#observe(key, this.#run(flag, context), context);
  }

  /** Tells the observer, if there is one. It wants to know who asked, even where the flag did not. */
  #observe(key: string, served: Outcome, context: Context = NO_CONTEXT): Outcome {
    this.engine.observer?.decided(
      key,
      served,
      context === NO_CONTEXT ? (this.currentContext(true) ?? NO_CONTEXT) : context,
      this.snapshot,
      this,
    );
    return served;
  }

  #observeLater(key: string, served: Promise<Outcome>, context: Context): Promise<Outcome> {
    return served.then((arrived) => this.#observe(key, arrived, context));
  }

  #run(flag: ServedFlag, context: Context, trace?: TraceStep[], answers?: Answers): Outcome {
    try {
      if (flag.usesClock) this.#now ??= Date.now();
      return flag.decide(
        context,
        this.#now ?? 0,
        trace,
        answers ?? (this.#fetched && this.#answerAtHand.bind(this)),
      );
    } catch (error) {
      return this.engine.failed(flag.key, error);
    }
  }

  #answerAtHand(flag: ServedFlag, context: Context): Outcome | undefined {
    const answer = this.#fetched?.get(questionId(flag.source, flag.key, context));
    return answer instanceof Promise ? undefined : answer;
  }

  /** Decides, fetching each service's answer that turns out to be needed, once for this caller and context. */
  #ask(flag: ServedFlag, context: Context): Outcome | Promise<Outcome> {
    let awaited: Promise<unknown> | undefined;
    const served = this.#run(flag, context, undefined, (remoteFlag) => {
      this.#fetched ??= new Map();
      const fetched = this.#fetched;
      const id = questionId(remoteFlag.source, remoteFlag.key, context);
      const answer = fetched.get(id) ?? this.engine.remote.answer(remoteFlag, context, id);
      fetched.set(id, answer);
      if (!(answer instanceof Promise)) return answer;
      awaited ??= answer.then((arrived) => fetched.set(id, arrived));
      return FAILED;
    });
    return awaited ? awaited.then(() => this.#ask(flag, context)) : served;
  }

  #contextFor(flag: ServedFlag | undefined): Context {
    return flag?.usesContext ? (this.currentContext() ?? this.#anonymous()) : NO_CONTEXT;
  }

  #anonymous(): Context {
    return this.engine.contextFor(this.#added);
  }

  /** Never kept, so a check before authentication does not make later ones anonymous. Undefined if it fails. */
  currentContext(isOptional = false): Context | undefined {
    try {
      const contextOf = this.#contextOf;
      const given = contextOf?.(this.#request);
      if (isThenable(given)) {
        ignoreRejection(given);
        throw new Error('it returned a promise; use setContext() for what arrives asynchronously');
      }
      return this.engine.contextFor(this.#added ? { ...given, ...this.#added } : given);
    } catch (error) {
      if (!isOptional) this.engine.log.once('error', `the context function failed: ${messageOf(error)}`);
      return undefined;
    }
  }
}

/**
 * `req.featureConfig`, with what gates and switches need besides.
 * @internal
 */
export type RequestFeatures = FeatureConfig &
  Pick<
    Checker<unknown>,
    'engine' | 'snapshot' | 'decide' | 'decideGate' | 'refused' | 'turnedAway' | 'currentContext'
  >;

// The class works on any key and value; `FeatureConfig` narrows them to the app's own flags.
/** @internal */
export const RequestFeatures = Checker as unknown as new <Request>(
  engine: Engine,
  contextOf: ((request: Request) => ContextInput | null | undefined) | undefined,
  request: Request,
  response?: WatchedResponse,
  now?: number,
) => RequestFeatures;

/**
 * Narrows `req.featureConfig`, or says that `user` (a gate, say) was mounted without `featureConfig`.
 * @internal
 */
export function requestFeaturesOf(featureConfig: unknown, user: string): RequestFeatures {
  if (typeof (featureConfig as Partial<RequestFeatures> | null | undefined)?.decideGate === 'function') {
    return featureConfig as RequestFeatures;
  }
  throw new HeadgateError('missing_feature_config', `${user} needs featureConfig to be mounted before it`);
}
