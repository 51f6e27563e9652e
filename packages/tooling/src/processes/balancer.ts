import { Agent } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { open, outcomeOf } from './http-client.ts';

export interface Instance {
  readonly url: string;
  ready: boolean;
  served: number;
}

export interface Balancer {
  /** The instance gets traffic for as long as its `/readyz` answers 200. */
  add(url: string): Instance;
  /** Ends the load. Gives the status or error code of every request that did not get a 200. */
  stop(): Promise<(number | string)[]>;
}

/** Keep-alive clients that spread `GET /` over the ready instances and never retry. `pauseMs` bounds the load. */
export function startBalancer({ clients = 32, pollIntervalMs = 200, pauseMs = 10 } = {}): Balancer {
  const agent = new Agent({ keepAlive: true });
  const instances: Instance[] = [];
  const lost: (number | string)[] = [];
  let running = true;
  let turn = 0;

  async function poll(instance: Instance): Promise<void> {
    while (running) {
      instance.ready = (await outcomeOf(open(`${instance.url}/readyz`, { agent: false }))) === 200;
      await sleep(pollIntervalMs);
    }
  }

  async function load(): Promise<void> {
    while (running) {
      const ready = instances.filter((instance) => instance.ready);
      const instance = ready[turn++ % ready.length];
      if (instance) {
        const outcome = await outcomeOf(open(instance.url, { agent }));
        if (outcome === 200) instance.served++;
        else lost.push(outcome);
      }
      await sleep(pauseMs);
    }
  }

  const loops = Array.from({ length: clients }, load);
  return {
    add(url) {
      const instance = { url, ready: false, served: 0 };
      instances.push(instance);
      loops.push(poll(instance));
      return instance;
    },
    async stop() {
      running = false;
      await Promise.all(loops);
      agent.destroy();
      return lost;
    },
  };
}
