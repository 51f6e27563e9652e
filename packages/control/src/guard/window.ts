import { type Evidence, type Excused, Tally, type TallyLimits } from './tally.ts';
import { type Census, type UserLimits, Users } from './users.ts';

export interface Limits extends TallyLimits, UserLimits {}

export const DEFAULT_LIMITS: Limits = {
  windowMs: 300_000,
  minRequests: 50,
  minRatio: 2,
  maxErrorRate: 0.05,
  maxFailuresPerUser: 5,
};

/** Users are few while `maxFailuresPerUser` keeps their failures under this: up to nine users, by default. */
const FEW_FAILURES = 50;

const isMostlyFailing = ({ users, failing }: Census): boolean => failing >= 0.75 * users;

/** The latest requests of one flag, and whether those that got the new behaviour clearly fail more. */
export class FailureWindow {
  readonly #limits: Limits;
  readonly #exposed: Users;
  readonly #control: Users;
  /** Leaves out each user's failures past `maxFailuresPerUser`: a client that retries is not a failing rollout. */
  readonly #capped: Tally;
  /**
   * Every request since nearly all the exposed users began to fail. It starts only then, so that an outage is not
   * compared with what the control group got before it.
   */
  #uncapped: Tally | undefined;

  constructor(limits: Limits) {
    this.#limits = limits;
    this.#exposed = new Users(limits);
    this.#control = new Users(limits);
    this.#capped = new Tally(limits);
  }

  add(isExposed: boolean, hasFailed: boolean, user: string | undefined, now: number): Evidence | undefined {
    const nthFailure = (isExposed ? this.#exposed : this.#control).add(user, hasFailed, now);
    const isCounted =
      nthFailure <= this.#limits.maxFailuresPerUser || (!isExposed && this.#isControlAffected(now));
    if (isCounted) this.#capped.add(isExposed, hasFailed, now, nthFailure > 1);
    this.#uncapped?.add(isExposed, hasFailed, now);
    if (!isExposed || !hasFailed) return undefined;
    const census = this.#exposed.census(now);
    const evidence = isCounted ? this.#capped.look({ excused: this.#excused(census) }) : undefined;
    return evidence ?? this.#lookAtFewUsers(census);
  }

  /** Failures that most of the control group shares are no one client's. Capping them would hide an outage. */
  #isControlAffected(now: number): boolean {
    const census = this.#control.census(now);
    return census !== undefined && census.affected > census.users / 2;
  }

  /** While only a few users fail more than once, retries must not make their failures look like many. */
  #excused(census: Census | undefined): Excused | undefined {
    const { maxFailuresPerUser } = this.#limits;
    const { repeaters, overLimit } = this.#exposed;
    if (Math.max(repeaters, 1) * maxFailuresPerUser >= FEW_FAILURES) return undefined;
    const isMinority = !census || repeaters <= Math.max(1, census.users / 2);
    // Where nearly all fail, it may be the start of an outage. The uncapped tally decides that.
    if (isMinority || isMostlyFailing(census)) return (repeats) => repeats + overLimit;
    // A user who keeps failing, beside others who fail now and then, counts once.
    return (repeats) => Math.min(repeats, census.stuck * (maxFailuresPerUser - 1));
  }

  #lookAtFewUsers(census: Census | undefined): Evidence | undefined {
    const isWidespread = census !== undefined && census.stuck >= 2 && isMostlyFailing(census);
    this.#uncapped = isWidespread ? (this.#uncapped ?? new Tally(this.#limits)) : undefined;
    return this.#uncapped?.look({ hasControl: this.#capped.hasControl() });
  }
}
