import { seededRandom } from './random.ts';

/** At one request: the share that is exposed, and each group's failure rate. */
export type Traffic = (
  request: number,
) => readonly [exposure: number, exposedRate: number, controlRate: number];

interface Window {
  add(isExposed: boolean, hasFailed: boolean, user: undefined, now: number): unknown;
}

export interface Simulation {
  readonly runs: number;
  readonly requests: number;
  readonly traffic: Traffic;
  /** Exposed requests are counted from this one on. */
  readonly faultAt?: number;
}

/** For each run that trips at 100 requests a second, the exposed requests that it took, lowest first. */
export function simulateCanary(
  open: () => Window,
  { runs, requests, traffic, faultAt = 0 }: Simulation,
): number[] {
  const random = seededRandom(7);
  const trips: number[] = [];
  for (let run = 0; run < runs; run++) {
    const window = open();
    for (let request = 0, exposed = 0; request < requests; request++) {
      const [exposure, exposedRate, controlRate] = traffic(request);
      const isExposed = random() < exposure;
      if (isExposed && request >= faultAt) exposed++;
      if (!window.add(isExposed, random() < (isExposed ? exposedRate : controlRate), undefined, request * 10))
        continue;
      trips.push(exposed);
      break;
    }
  }
  return trips.sort((a, b) => a - b);
}
