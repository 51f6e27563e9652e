import { seededRandom } from './random.ts';

/** At one request: the share that is exposed, and each group's failure rate. */
export type Traffic = (
  request: number,
) => readonly [exposure: number, exposedRate: number, controlRate: number];

interface Window {
  add(isExposed: boolean, hasFailed: boolean, user: string | undefined, now: number): unknown;
}

export interface Simulation {
  readonly runs: number;
  readonly requests: number;
  readonly traffic: Traffic;
  /** Exposed requests are counted from this one on. */
  readonly faultAt?: number;
  /** How many users share each group's requests. Default: every request is anonymous. */
  readonly users?: readonly [exposed: number, control: number];
  /** Further exposed clients, whose every request fails, and their share of the exposed requests. */
  readonly retrying?: readonly [clients: number, share: number];
}

/** For each run that trips at 100 requests a second, the exposed requests that it took, lowest first. */
export function simulateCanary(
  open: () => Window,
  { runs, requests, traffic, faultAt = 0, users, retrying }: Simulation,
): number[] {
  const random = seededRandom(7);
  const oneOf = (count: number): number => Math.floor(random() * count);
  const trips: number[] = [];
  for (let run = 0; run < runs; run++) {
    const window = open();
    for (let request = 0, exposed = 0; request < requests; request++) {
      const [exposure, exposedRate, controlRate] = traffic(request);
      const isExposed = random() < exposure;
      if (isExposed && request >= faultAt) exposed++;
      const isRetry = isExposed && retrying !== undefined && random() < retrying[1];
      const hasFailed = isRetry || random() < (isExposed ? exposedRate : controlRate);
      const user = isRetry
        ? `retrying ${oneOf(retrying[0])}`
        : users && (isExposed ? `exposed ${oneOf(users[0])}` : `control ${oneOf(users[1])}`);
      if (!window.add(isExposed, hasFailed, user, request * 10)) continue;
      trips.push(exposed);
      break;
    }
  }
  return trips.sort((a, b) => a - b);
}
