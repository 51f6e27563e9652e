import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { controlPanel, fileStore } from '@headgate/control';
import { createFeatures, fileSource } from '@headgate/core';
import { gracefulShutdown } from '@headgate/express';
import { createApp } from './app.ts';

const flagFile = process.env.FLAG_FILE ?? fileURLToPath(new URL('../flags.yaml', import.meta.url));
const features = await createFeatures({ sources: [fileSource(flagFile)] });
features.subscribe(({ keys }) => console.log(`Changed: ${keys.join(', ')}`));
const token = randomBytes(24).toString('base64url');
const panel = controlPanel({ store: fileStore(flagFile), token });

const server = createApp(features, panel).listen(Number(process.env.PORT ?? 3000), '127.0.0.1');
gracefulShutdown(server, { features });
await once(server, 'listening');

const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
console.log(`Express is listening on ${url}
The control panel is at ${url}/admin/#token=${token}
Use it, or edit ${flagFile}, and try:

  curl -i ${url}/beta                       # 404 until beta is true
  curl -i ${url}/reports -H 'x-user: ada'   # 404 for other users
  curl -i ${url}/products -H 'x-user: ada'  # page-size shapes the list
  curl -i ${url}/                           # see edge-caching and maintenance-mode
  curl -i ${url}/slow                       # press Ctrl+C here: it still finishes
`);
