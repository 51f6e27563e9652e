import { once } from 'node:events';
import { type AddressInfo, connect } from 'node:net';
import { createFeatures, type Features, memorySource } from '@headgate/core';
import { featureConfig, requireFeature } from '@headgate/express';
import express, { type Express, type RequestHandler } from 'express';
import { alternate } from './measure.ts';
import { median, printTable } from './report.ts';

const ROUNDS = 300;
const BATCH = 50;
const REQUESTS = 'OPTIONS /items-0/7 HTTP/1.1\r\nHost: a\r\n\r\n'.repeat(BATCH);

const noContent: RequestHandler = (_req, res) => void res.status(204).end();

/** With a client, every tenth route is behind a closed gate. */
function appOf(routes: number, answersEarly: boolean, features?: Features): Express {
  const app = express();
  if (features) app.use(featureConfig({ features }));
  if (answersEarly) app.use(noContent);
  for (let index = 0; index < routes; index++) {
    const gates = features && index % 10 === 1 ? [requireFeature('beta')] : [];
    app.get(`/items-${index}/:id`, ...gates, noContent);
  }
  return app;
}

interface Served {
  /** The microseconds that one request of a batch takes. */
  time(): Promise<number>;
  close(): void;
}

async function serve(app: Express): Promise<Served> {
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  const socket = connect((server.address() as AddressInfo).port, '127.0.0.1').setNoDelay();
  const chunks = socket.setEncoding('latin1')[Symbol.asyncIterator]();
  async function time(): Promise<number> {
    const start = performance.now();
    socket.write(REQUESTS);
    let text = '';
    while (text.split('HTTP/1.1 20').length <= BATCH) text += (await chunks.next()).value;
    return ((performance.now() - start) * 1000) / BATCH;
  }
  function close(): void {
    socket.destroy();
    server.close();
  }
  return { time, close };
}

export async function run(): Promise<void> {
  const features = await createFeatures({ sources: [memorySource({ flags: { beta: false } })] });
  const rows: string[][] = [];
  for (const answersEarly of [true, false]) {
    for (const routes of [10, 1000]) {
      const apps = [
        await serve(appOf(routes, answersEarly)),
        await serve(appOf(routes, answersEarly, features)),
      ];
      const times = await alternate(apps, ROUNDS, ({ time }) => time());
      for (const app of apps) app.close();
      const [bare = 0, ours = 0] = [...times.values()].map(median);
      const answerer = answersEarly ? 'Middleware, as with CORS' : 'Express, from its routes';
      rows.push([
        answerer,
        String(routes),
        `${bare.toFixed(0)} µs`,
        `${ours.toFixed(0)} µs`,
        (ours / bare).toFixed(2),
      ]);
    }
  }
  printTable(['OPTIONS is answered by', 'Routes', 'Bare', 'With Headgate', 'Ratio'], rows);
}
