import { type Simulation, simulateCanary } from '@headgate/tooling/simulations/canary';
import { DEFAULT_LIMITS, FailureWindow } from '../../../control/src/guard/window.ts';
import { median, percentile, printTable } from '../report.ts';

const RUNS = 1000;
const AN_HOUR = 360_000;

const SCENARIOS: Record<string, Omit<Simulation, 'runs'>> = {
  '20% fail at 10% exposure; 1% of the rest': { requests: 20_000, traffic: () => [0.1, 0.2, 0.01] },
  'The same, after five healthy minutes': {
    requests: 50_000,
    faultAt: 30_000,
    traffic: (at) => [0.1, at < 30_000 ? 0.01 : 0.2, 0.01],
  },
  '20% fail, with no control group': { requests: 20_000, traffic: () => [1, 0.2, 0] },
  'All fail for 2 exposed users; 1% for 2 others': {
    requests: 2000,
    users: [2, 2],
    traffic: () => [0.5, 1, 0.01],
  },
  'All fail for 8 exposed users; 1% for 8 others': {
    requests: 2000,
    users: [8, 8],
    traffic: () => [0.5, 1, 0.01],
  },
  'The same, after a healthy minute': {
    requests: 8000,
    faultAt: 6000,
    users: [8, 8],
    traffic: (at) => [0.5, at < 6000 ? 0 : 1, 0.01],
  },
  'All fail for 3 users, with no control group': { requests: 2000, users: [3, 0], traffic: () => [1, 1, 0] },
  'A healthy hour: 1% of both groups fail': { requests: AN_HOUR, traffic: () => [0.1, 0.01, 0.01] },
  'An outage: 60% of both groups fail for five minutes': {
    requests: 60_000,
    traffic: (at) => (at < 30_000 ? [0.1, 0.01, 0.01] : [0.1, 0.6, 0.6]),
  },
  'Ten healthy minutes of 8 exposed users and 2 busier others': {
    requests: 60_000,
    users: [8, 2],
    traffic: () => [0.2, 0.01, 0.01],
  },
  'One client retries for a minute beside 2 healthy users': {
    requests: 6000,
    users: [2, 3],
    retrying: [1, 0.8],
    traffic: () => [0.5, 0.01, 0.01],
  },
  'Five clients retry for a minute among 500 healthy users': {
    requests: 6000,
    users: [500, 4500],
    retrying: [5, 0.5],
    traffic: () => [0.1, 0.01, 0.01],
  },
  'An outage: all fail for 8 exposed users and 2 others': {
    requests: 6000,
    users: [8, 2],
    traffic: (at) => (at < 3100 ? [0.2, 0.01, 0.01] : [0.2, 1, 1]),
  },
};

export async function run(): Promise<void> {
  const rows = Object.entries(SCENARIOS).map(([name, scenario]) => {
    const trips = simulateCanary(() => new FailureWindow(DEFAULT_LIMITS), { ...scenario, runs: RUNS });
    return [
      name,
      String(trips.length),
      ...(trips.length === RUNS ? [median(trips), percentile(trips, 0.99)].map(String) : []),
    ];
  });
  printTable(['Scenario', 'Trips in 1,000 runs', 'Exposed requests: median', 'p99'], rows);
}
