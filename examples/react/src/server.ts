import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { createFeatures, fileSource } from '@headgate/core';
import { featureConfig, gracefulShutdown, mount } from '@headgate/express';
import { ofrepEndpoint } from '@headgate/openfeature';
import { build } from 'esbuild';
import express from 'express';

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const flagFile = process.env.FLAG_FILE ?? beside('../flags.yaml');
const features = await createFeatures({ sources: [fileSource(flagFile)] });
// Bundled in memory at start, so that installing the repository builds nothing.
const { outputFiles } = await build({
  entryPoints: [beside('app.tsx')],
  bundle: true,
  format: 'esm',
  jsx: 'automatic',
  minify: true,
  write: false,
});

const app = express();
// Anyone can send a header: a real app takes the user from its session.
app.use(featureConfig({ features, context: (req) => ({ userId: req.get('x-user') }) }));
app.use('/flags', mount(ofrepEndpoint({ accept: [] })));
app.get('/', (_req, res) => res.sendFile('index.html', { root: beside('.') }));
app.get('/app.js', (_req, res) => res.type('js').send(outputFiles[0]?.text));

const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1');
gracefulShutdown(server, { features });
await once(server, 'listening');
console.log(`Open http://127.0.0.1:${(server.address() as AddressInfo).port}/ and edit ${flagFile}`);
