export interface TallyLimits {
  readonly windowMs: number;
  readonly minRequests: number;
  readonly minRatio: number;
  readonly maxErrorRate: number;
}

export interface Group {
  readonly requests: number;
  readonly failures: number;
}

/** Why a guard tripped. */
export interface Evidence {
  /** The requests that got the new behaviour, and the rest, over the stretch that was clearly worse. */
  readonly exposed: Group;
  readonly control: Group;
  /** The fixed limit, where there was no control group. */
  readonly maxErrorRate?: number;
  readonly seconds: number;
  /** An upper bound on the chance of this in one look at a healthy rollout. */
  readonly chance: number;
}

/** Totals since the tally was made. A stretch is the difference of two. */
interface Totals {
  at: number;
  exposed: number;
  exposedFailures: number;
  /** The exposed failures that were not their user's first. */
  repeats: number;
  control: number;
  controlFailures: number;
  /** How many of the failures would be exposed ones, if exposure made no difference. */
  expected: number;
}

/** How many of a stretch's exposed failures prove nothing, given how many were not their user's first. */
export type Excused = (repeats: number) => number;

const NONE_EXCUSED: Excused = () => 0;

/** A look is taken at every failure, so each must be this unlikely by chance: about one in a million. */
const MIN_SURPRISE = 14;
/** Groups are compared within runs this short, so an outage that coincides with a ramp is not laid to the flag. */
const RUN_LENGTH = 200;
const MAX_RUNS = 4096;
/** Fewer control requests than this, for each exposed one, are no group to compare with. */
const MIN_CONTROL_SHARE = 0.01;

/** By Chernoff's bound, `hits` or more in `trials` has a chance of at most `exp(-surprise)`. */
function surprise(hits: number, trials: number, chance: number): number {
  const part = (count: number, expected: number): number =>
    count === 0 ? 0 : count * Math.log(count / expected);
  return hits <= trials * chance
    ? 0
    : part(hits, trials * chance) + part(trials - hits, trials * (1 - chance));
}

function since(start: Totals, end: Totals): Totals {
  return {
    at: end.at - start.at,
    exposed: end.exposed - start.exposed,
    exposedFailures: end.exposedFailures - start.exposedFailures,
    repeats: end.repeats - start.repeats,
    control: end.control - start.control,
    controlFailures: end.controlFailures - start.controlFailures,
    expected: end.expected - start.expected,
  };
}

/** Counts of the requests in a window, and the test of whether the exposed ones fail more. */
export class Tally {
  readonly #limits: TallyLimits;
  readonly #totals: Totals = {
    at: 0,
    exposed: 0,
    exposedFailures: 0,
    repeats: 0,
    control: 0,
    controlFailures: 0,
    expected: 0,
  };
  /** The totals at the start of each run in the window. */
  readonly #starts: Totals[] = [];

  constructor(limits: TallyLimits) {
    this.#limits = limits;
  }

  add(isExposed: boolean, hasFailed: boolean, now: number, isRepeat = false): void {
    const totals = this.#totals;
    const start = this.#advance(now);
    totals[isExposed ? 'exposed' : 'control']++;
    if (hasFailed) totals[isExposed ? 'exposedFailures' : 'controlFailures']++;
    if (isExposed && isRepeat) totals.repeats++;
    const run = since(start, totals);
    totals.expected =
      start.expected +
      ((run.exposedFailures + run.controlFailures) * run.exposed) / (run.exposed + run.control);
  }

  /** Whether the window has enough control requests to compare with. */
  hasControl(): boolean {
    const { exposed, control } = this.#inWindow();
    return control > 0 && control >= exposed * MIN_CONTROL_SHARE;
  }

  #inWindow(): Totals {
    return since(this.#starts[0] ?? this.#totals, this.#totals);
  }

  /** Forgets what is too old, and gives the start of the run that is open. */
  #advance(now: number): Totals {
    const { windowMs } = this.#limits;
    const [totals, starts] = [this.#totals, this.#starts];
    totals.at = now;
    while (starts.length >= MAX_RUNS || now - (starts[0]?.at ?? now) > windowMs) starts.shift();
    const open = starts.at(-1);
    const isFull =
      !open ||
      totals.exposed + totals.control - open.exposed - open.control >= RUN_LENGTH ||
      now - open.at > windowMs / 5;
    if (isFull) starts.push({ ...totals });
    return starts.at(-1) as Totals;
  }

  /** Looks at the last run, the last 2, 4, 8 and so on, so that a healthy past cannot hide a fault that began just now. */
  look({ excused = NONE_EXCUSED, hasControl = false }): Evidence | undefined {
    const starts = this.#starts;
    const { exposed, control, controlFailures } = this.#inWindow();
    // It takes more requests to tell that there is no control group than to compare with one.
    const isAlone = !hasControl && !this.hasControl() && exposed >= 2 * this.#limits.minRequests;
    const limit = isAlone
      ? Math.max(this.#limits.maxErrorRate, (this.#limits.minRatio * controlFailures) / (control || 1))
      : undefined;
    for (let runs = 1; runs < 2 * starts.length; runs *= 2) {
      const evidence = this.#judge(
        since(starts[Math.max(0, starts.length - runs)] as Totals, this.#totals),
        limit,
        excused,
      );
      if (evidence) return evidence;
    }
    return undefined;
  }

  #judge(
    { at, exposed, exposedFailures, repeats, control, controlFailures, expected }: Totals,
    limit: number | undefined,
    excused: Excused,
  ): Evidence | undefined {
    const { minRequests, minRatio } = this.#limits;
    const counted = Math.max(0, exposedFailures - excused(repeats));
    const isTooClose = limit === undefined && counted * control < minRatio * controlFailures * exposed;
    if (exposed < minRequests || isTooClose) return undefined;
    const found =
      limit === undefined
        ? surprise(counted, counted + controlFailures, expected / (exposedFailures + controlFailures))
        : surprise(counted, exposed, limit);
    if (!(found >= MIN_SURPRISE)) return undefined;
    const groups = {
      exposed: { requests: exposed, failures: exposedFailures },
      control: { requests: control, failures: controlFailures },
    };
    return {
      ...groups,
      maxErrorRate: limit,
      seconds: Math.ceil(at / 1000),
      chance: Number(Math.exp(-found).toPrecision(2)),
    };
  }
}
