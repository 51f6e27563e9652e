import { setTimeout as sleep } from 'node:timers/promises';
import { startBalancer } from '@headgate/tooling/processes/balancer';
import { spawnServer } from '@headgate/tooling/processes/child-server';
import { open, openEventSource, outcomeOf } from '@headgate/tooling/processes/http-client';
import { printTable } from '../report.ts';
import { contenders } from './contenders.ts';

/** Puts the signal about half-way between two polls of readiness. */
const WARM_UP_MS = 1100;

async function measure(name: string): Promise<string[]> {
  const child = spawnServer(new URL('./server.ts', import.meta.url), [name]);
  const balancer = startBalancer({ clients: 32, pollIntervalMs: 200 });
  try {
    const url = await child.url;
    const instance = balancer.add(url);
    await sleep(WARM_UP_MS);
    if (instance.served === 0) throw new Error(`${name} served nothing before the signal`);
    const events = openEventSource(`${url}/events`, { agent: false });
    const stream = outcomeOf(events);
    await events;
    const slow = outcomeOf(open(`${url}/slow`));
    await child.printed('slow request running');

    const signalledAt = performance.now();
    child.kill('SIGTERM');
    await child.exited;
    const seconds = (performance.now() - signalledAt) / 1000;
    // The balancer goes on sending until a poll fails.
    while (instance.ready) await sleep(10);
    const lost = (await balancer.stop()).length + ((await slow) === 200 ? 0 : 1);
    return [name, String(lost), (await stream) === 200 ? 'ended cleanly' : 'cut', `${seconds.toFixed(1)} s`];
  } finally {
    child.kill('SIGKILL');
    await balancer.stop();
  }
}

/** SIGTERM under 32 keep-alive clients, one 1.5 s request and one event stream, with an 8 s limit. */
export async function run(): Promise<void> {
  const rows: string[][] = [];
  for (const name of Object.keys(contenders)) rows.push(await measure(name));
  printTable(['Shutdown', 'Requests lost', 'Event stream', 'Exit after'], rows);
}
