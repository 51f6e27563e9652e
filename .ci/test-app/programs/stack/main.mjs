// Usage: main.mjs FRAMEWORK TRACER SINK, forked. Serves one app three times: with its gated routes (`gated`), without
// them (`missing`), and without Headgate (`bare`). It sends their URLs, and answers each message with what has happened.
import { createRequire } from 'node:module';
import { TRACERS } from './tracers.mjs';

const [framework, tracer, sink] = process.argv.slice(2);
const happened = { spans: [], ran: [], logs: [] };
await TRACERS[tracer](new URL(sink), (span) => happened.spans.push(span));

const require = createRequire(import.meta.url);
require('node:http');
const { createFeatures, memorySource } = require('@headgate/core');
const source = memorySource({ flags: { beta: false, shop: true, 'maintenance-mode': false } });
const log = (message) => happened.logs.push(message);
const features = await createFeatures({ sources: [source], logger: { warn: log, error: log } });
const serve = require(`./${framework.split(' ')[0].toLowerCase()}.cjs`);

const urls = {};
for (const variant of ['gated', 'missing', 'bare']) {
  urls[variant] = await serve({ framework, variant, features, ran: (name) => void happened.ran.push(name) });
}
process.on('disconnect', () => process.exit());
process.on('message', ({ flags = {} }) => {
  for (const [key, value] of Object.entries(flags)) source.set(key, value);
  process.send({ ...happened, spans: happened.spans.splice(0), ran: happened.ran.splice(0) });
});
process.send(urls);
