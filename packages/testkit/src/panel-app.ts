import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { type ControlPanelOptions, controlPanel, fileStore } from '@headgate/control';
import { mount } from '@headgate/express';
import express, { type Request } from 'express';
import type { BrowserContextOptions, Locator, Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { openPage } from './browser.ts';
import { tempFile } from './folders.ts';

export const TOKEN = 'a-token+that/is=far-too-long-to-be-guessed';

/** An Express app with the panel at `/admin`, on a file that holds this document. */
export async function servePanel(document: object, options: Partial<ControlPanelOptions<Request>> = {}) {
  const file = tempFile(
    'flags.json',
    JSON.stringify({ environments: ['production', 'staging'], ...document }, undefined, 2),
  );
  const store = fileStore(file);
  const panel = controlPanel({ store, token: TOKEN, logger: { warn() {}, error() {} }, ...options });
  const server = express().use('/admin', mount(panel)).listen(0, '127.0.0.1');
  onTestFinished(() => {
    panel.close();
    server.close().closeAllConnections();
  });
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/admin/`;
  return { url, file, store, server, stored: async (key: string) => (await store.read()).data.flags?.[key] };
}

/** The panel, signed in, live, and at this hash. */
export async function openPanel(document: object, hash = '', options: BrowserContextOptions = {}) {
  const app = await servePanel(document);
  const page = await openPage(`${app.url}#token=${TOKEN}`, options);
  await shows(page.getByLabel('Connection'), 'Live');
  if (hash) await page.goto(app.url + hash);
  return { ...app, page };
}

export async function shows(locator: Locator, text: string): Promise<void> {
  await expect.poll(async () => (await locator.allTextContents()).join('\n')).toContain(text);
}

export const press = (within: Page | Locator, name: string): Promise<void> =>
  within.getByRole('button', { name, exact: true }).click();

export const labelled = (within: Page | Locator, label: string): Locator =>
  within.getByLabel(label, { exact: true });
