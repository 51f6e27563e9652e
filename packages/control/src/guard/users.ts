/** What is known of one user's latest requests. */
interface User {
  seenAt: number;
  requests: number;
  failures: number;
  /** A moving average of failures, over about `MEMORY` requests. */
  rate: number;
  hasJustFailed: boolean;
}

/** The users of a group that is small enough to know each of them. */
export interface Census {
  readonly users: number;
  /** Those who have failed at all. */
  readonly affected: number;
  /** Those whose last request failed, or many of whose latest did. */
  readonly failing: number;
  /** Those who keep failing, and have passed `maxFailuresPerUser`. */
  readonly stuck: number;
}

export interface UserLimits {
  readonly windowMs: number;
  readonly maxFailuresPerUser: number;
}

const MAX_FAILED_USERS = 10_000;
const MAX_CENSUS = 200;
const MEMORY = 16;
const FAILING_RATE = 0.4;

/** Who is behind the requests of one group, exposed or control. */
export class Users {
  /** How many users have failed more than once in this window. */
  repeaters = 0;
  /** How many have passed `maxFailuresPerUser` in it. */
  overLimit = 0;
  readonly #limits: UserLimits;
  readonly #failures = new Map<string, number>();
  #failuresSince = 0;
  /** The one who was seen longest ago comes first. */
  readonly #recent = new Map<string, User>();
  /** When the group last had more users than can be told apart. */
  #crowdedAt = Number.NEGATIVE_INFINITY;

  constructor(limits: UserLimits) {
    this.#limits = limits;
  }

  /** Gives which of the user's failures in this window it is, from 1. Gives 0 for a success. */
  add(id: string | undefined, hasFailed: boolean, now: number): number {
    if (id === undefined) {
      if (!hasFailed) this.#crowdedAt = now;
      return Number(hasFailed);
    }
    this.#remember(id, hasFailed, now);
    return hasFailed ? this.#countFailure(id, now) : 0;
  }

  /** Undefined for a crowd. */
  census(now: number): Census | undefined {
    const { windowMs, maxFailuresPerUser } = this.#limits;
    if (now - this.#crowdedAt <= windowMs) return undefined;
    const census = { users: 0, affected: 0, failing: 0, stuck: 0 };
    for (const { seenAt, failures, rate, hasJustFailed } of this.#recent.values()) {
      if (now - seenAt > windowMs) continue;
      census.users++;
      if (failures > 0) census.affected++;
      if (hasJustFailed || rate >= FAILING_RATE) census.failing++;
      if (failures > maxFailuresPerUser && rate >= FAILING_RATE) census.stuck++;
    }
    return census;
  }

  #remember(id: string, hasFailed: boolean, now: number): void {
    const recent = this.#recent;
    const known = recent.get(id);
    const isCurrent = known !== undefined && now - known.seenAt <= this.#limits.windowMs;
    const user = isCurrent ? known : { seenAt: now, requests: 0, failures: 0, rate: 0, hasJustFailed: false };
    user.seenAt = now;
    user.requests++;
    user.failures += Number(hasFailed);
    user.rate += (Number(hasFailed) - user.rate) / Math.min(user.requests, MEMORY);
    user.hasJustFailed = hasFailed;
    recent.delete(id);
    recent.set(id, user);
    if (recent.size <= MAX_CENSUS) return;
    const [oldestId, oldest] = recent.entries().next().value as [string, User];
    recent.delete(oldestId);
    this.#crowdedAt = Math.max(this.#crowdedAt, oldest.seenAt);
  }

  #countFailure(id: string, now: number): number {
    const counts = this.#failures;
    if (now - this.#failuresSince > this.#limits.windowMs || counts.size >= MAX_FAILED_USERS) {
      counts.clear();
      this.repeaters = 0;
      this.overLimit = 0;
      this.#failuresSince = now;
    }
    const count = (counts.get(id) ?? 0) + 1;
    counts.set(id, count);
    if (count === 2) this.repeaters++;
    if (count === Math.floor(this.#limits.maxFailuresPerUser) + 1) this.overLimit++;
    return count;
  }
}
