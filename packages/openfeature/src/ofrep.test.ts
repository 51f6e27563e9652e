import { memoryClient } from '@headgate/testkit/clients';
import { frameworks } from '@headgate/testkit/frameworks/index';
import { OFREPProvider } from '@openfeature/ofrep-provider';
import { OFREPWebProvider } from '@openfeature/ofrep-web-provider';
import { OpenFeature } from '@openfeature/server-sdk';
import { OpenFeature as WebOpenFeature } from '@openfeature/web-sdk';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ofrepEndpoint } from './index.ts';

const only = (field, value) => ({
  public: true,
  rules: [{ id: 'secret-rule', conditions: [{ field, operator: 'equals', value }] }],
});
const FLAGS = {
  ada: only('userId', 'ada'),
  pro: only('plan', 'pro'),
  big: only('org.size', 'big'),
  preview: { public: true, rules: [{ testing: true }] },
  copy: { public: true, variants: { a: 'A' }, defaultVariant: 'a' },
  listed: 3,
  hidden: true,
};

describe.each(frameworks)('OFREP on $name', ({ serve }) => {
  async function start(context, options) {
    const { features, source } = await memoryClient(FLAGS);
    const url = await serve([
      { use: 'featureConfig', features, context },
      { use: 'mount', prefix: '/flags', endpoint: ofrepEndpoint({ flags: ['listed'], ...options }) },
    ]);
    const post = (path, body, headers) =>
      fetch(`${url}/flags/ofrep/v1/evaluate/flags${path}`, {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...headers },
        body: typeof body === 'string' ? body : JSON.stringify({ context: body }),
      });
    const enabled = async (sent) =>
      (await (await post('', sent)).json()).flags.filter(({ value }) => value === true).map(({ key }) => key);
    return { url, baseUrl: `${url}/flags`, source, post, enabled };
  }

  it('serves the official server client', async () => {
    await OpenFeature.setProviderAndWait(new OFREPProvider({ baseUrl: (await start()).baseUrl }));
    onTestFinished(() => OpenFeature.clearProviders());
    const client = OpenFeature.getClient();
    expect(await client.getBooleanDetails('ada', false, { targetingKey: 'ada' })).toMatchObject({
      value: true,
      reason: 'TARGETING_MATCH',
    });
    expect(await client.getStringDetails('copy', '', { targetingKey: 'u' })).toMatchObject({
      value: 'A',
      variant: 'a',
      reason: 'STATIC',
    });
    expect(await client.getBooleanDetails('hidden', false, { targetingKey: 'u' })).toMatchObject({
      value: false,
      errorCode: 'FLAG_NOT_FOUND',
    });
  });

  it('serves the official web client, also when only an attribute changes', async () => {
    const provider = new OFREPWebProvider({ baseUrl: (await start()).baseUrl, cacheMode: 'disabled' });
    await WebOpenFeature.setProviderAndWait(provider, { targetingKey: 'u', plan: 'free' });
    onTestFinished(() => WebOpenFeature.clearProviders());
    const client = WebOpenFeature.getClient();
    expect([client.getBooleanValue('pro', true), client.getNumberValue('listed', 0)]).toEqual([false, 3]);
    await WebOpenFeature.setContext({ targetingKey: 'u', plan: 'pro' });
    expect(client.getBooleanValue('pro', false)).toBe(true);
  });

  it('shows no rule and no private flag, has ETags, and is never stored', async () => {
    const { post } = await start();
    const response = await post('', { targetingKey: 'ada' });
    expect(await response.text()).not.toMatch(/secret-rule|hidden/);
    expect(response.headers.get('cache-control')).toBe('no-store');
    expect(
      (await post('', { targetingKey: 'ada' }, { 'if-none-match': response.headers.get('etag') })).status,
    ).toBe(304);
    const [hidden, absent] = await Promise.all(
      ['hidden', 'absent'].map(async (key) =>
        post(`/${key}`, {}).then(async (each) => [each.status, (await each.text()).replace(key, '')]),
      ),
    );
    expect(hidden).toEqual(absent);
  });

  it("lets a caller add to the server's context, but not replace it or opt in to testing", async () => {
    const sent = { targetingKey: 'ada', userId: 'ada', plan: 'pro', 'org.size': 'big', includeTesting: true };
    expect(await (await start()).enabled(sent)).toEqual(['ada', 'big', 'pro']);
    expect(await (await start(() => ({ userId: undefined, org: { size: 'small' } }))).enabled(sent)).toEqual([
      'pro',
    ]);
    expect(await (await start(() => JSON.parse('{'))).enabled(sent)).toEqual([]);
    expect(await (await start(undefined, { accept: ['org', 'includeTesting'] })).enabled(sent)).toEqual([
      'big',
    ]);
  });

  it('refuses what it cannot read', async () => {
    const { post } = await start();
    for (const [body, errorCode] of [
      ['{oops', 'PARSE_ERROR'],
      [[1], 'INVALID_CONTEXT'],
      [{ a: 'x'.repeat(20_000) }, 'INVALID_CONTEXT'],
    ]) {
      const response = await post('/ada', body);
      expect([response.status, await response.json()]).toMatchObject([400, { key: 'ada', errorCode }]);
    }
  });

  it('sends an event for a public change alone, to a bounded number of streams', async () => {
    const { post, url, source } = await start(undefined, { maxStreams: 1 });
    const events = url + (await (await post('', {})).json()).eventStreams[0].endpoint.requestUri;
    const leave = new AbortController();
    const { body } = await fetch(events, { signal: leave.signal });
    let text = '';
    body.pipeTo(new WritableStream({ write: (chunk) => (text += Buffer.from(chunk)) })).catch(() => {});
    await expect.poll(() => text).toContain('refetchEvaluation');
    source.set('hidden', false);
    source.set('copy', 'now private');
    expect((await fetch(events)).status).toBe(429);
    await expect.poll(() => text.match(/refetchEvaluation/g).length).toBe(2);
    leave.abort();
    await expect.poll(async () => (await fetch(events)).status).toBe(200);
  });
});

it.each(['org.size', 'targetingKey'])('refuses to accept %s, which could never apply', (name) => {
  expect(() => ofrepEndpoint({ accept: [name] })).toThrow(/top-level attributes/);
});
