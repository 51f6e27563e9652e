import type { Context, Outcome } from '../evaluation/decision.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';

/**
 * What an observer can learn of a response. Node's own fits.
 * @internal
 */
export interface WatchedResponse {
  readonly statusCode: number;
  readonly headersSent: boolean;
  once(event: 'close', listener: () => void): unknown;
}

/**
 * An event on Node's response. An adapter emits it where its framework would leave a half-sent response open after an error.
 * @internal
 */
export const HANDLER_FAILED: unique symbol = Symbol.for('headgate.handlerFailed');

/**
 * The request that a check was made for.
 * @internal
 */
export interface ObservedRequest {
  readonly response: WatchedResponse | undefined;
  /** A closed gate or maintenance answered it, and not the app. */
  readonly refused: boolean;
  /** @deprecated The earlier name of `refused`. */
  readonly turnedAway: boolean;
}

/** Sees checks as they are made, so it must be quick. What it throws is logged, and never reaches the caller. */
export interface Observer {
  decided(
    key: string,
    served: Outcome,
    context: Context,
    snapshot: Snapshot,
    request?: ObservedRequest,
  ): void;
  tracked?(name: string, value: number | undefined, context: Context, snapshot: Snapshot): void;
}

/** One observer that tells all of these; none if there are none, so that a check then pays one comparison. */
export function joinObservers(
  observers: readonly Observer[],
  onError: (error: unknown) => void,
): Required<Observer> | undefined {
  if (observers.length === 0) return undefined;
  return {
    decided(key, served, context, snapshot, request) {
      for (const observer of observers) {
        try {
          observer.decided(key, served, context, snapshot, request);
        } catch (error) {
          onError(error);
        }
      }
    },
    tracked(name, value, context, snapshot) {
      for (const observer of observers) {
        try {
          observer.tracked?.(name, value, context, snapshot);
        } catch (error) {
          onError(error);
        }
      }
    },
  };
}
