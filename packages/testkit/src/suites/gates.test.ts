import { request as httpRequest } from 'node:http';
import { json } from 'node:stream/consumers';
import { createFeatures } from '@headgate/core';
import { outcome } from '@headgate/core/source';
import request from 'supertest';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { memoryClient } from '../clients.ts';
import { frameworks } from '../frameworks/index.ts';
import { onlyFor } from '../gate-probes.ts';

const copy = { variants: { a: 'A', b: 'B' }, defaultVariant: 'a' };
const flags = {
  yes: true,
  also: true,
  no: false,
  copy,
  killed: { ...copy, enabled: false },
  ann: onlyFor('ann'),
};
const context = (req) => ({ userId: req.user?.id });
const gate = (target, options) => ({ use: 'requireFeature', target, options });
const route = (path, ...before) => ({ use: 'route', path, before });
const mark = (value) => ({ use: 'headers', headers: { 'x-ran': value } });
const fail = () => {
  throw new Error('no session');
};

describe.each(frameworks)('$name', ({ name: framework, serve }) => {
  async function start(steps, config = { context }) {
    const client = await memoryClient(flags);
    const url = await serve([{ use: 'featureConfig', features: client.features, ...config }, ...steps]);
    return { ...client, url, get: (path) => request(url).get(path) };
  }

  describe('requireFeature', () => {
    it.each([
      ['yes', {}, 200],
      ['no', {}, 404],
      ['no', { negate: true }, 200],
      ['yes', { negate: true }, 404],
      ['killed', { negate: true }, 200],
      ['unknown', {}, 404],
      ['unknown', { negate: true }, 404],
      [{ all: ['yes', 'also'] }, {}, 200],
      [{ all: ['yes', 'no'] }, {}, 404],
      [{ all: ['yes', 'no'] }, { negate: true }, 200],
      [{ all: ['no', 'unknown'] }, { negate: true }, 404],
      [{ any: ['no', 'yes'] }, {}, 200],
      [{ any: ['no', 'killed'] }, {}, 404],
      [{ any: ['no', 'yes'] }, { negate: true }, 404],
      [{ any: ['yes', 'unknown'] }, {}, 404],
      ['copy', { variant: 'a' }, 200],
      ['copy', { variant: 'b' }, 404],
      ['copy', { variant: ['b', 'a'] }, 200],
      ['copy', { variant: 'b', negate: true }, 200],
      ['killed', { variant: 'a' }, 404],
      ['killed', { variant: 'b', negate: true }, 404],
    ])('on %j with %j answers %i', async (target, options, status) => {
      const { get } = await start([route('/a', gate(target, options))]);
      await get('/a').expect(status);
    });

    it.each([
      ['', {}, 'flag'],
      [{ all: [] }, {}, 'flag'],
      [{ all: ['yes'], any: ['no'] }, {}, 'flag'],
      [['yes'], {}, 'flag'],
      ['yes', { negate: 'false' }, 'negate'],
      ['yes', { variant: [] }, 'variant'],
    ])('refuses %j with %j at start', async (target, options, name) => {
      await expect(start([route('/a', gate(target, options))])).rejects.toThrow(`Option "${name}"`);
    });

    it('refuses a misspelt option at start', async () => {
      await expect(start([route('/a', gate('yes', { negated: true }))])).rejects.toThrow(
        'Unknown option "negated" of requireFeature; did you mean "negate"?',
      );
    });

    it('answers 404 before authentication, and sees the user after it', async () => {
      const auth = { use: 'auth' };
      const { get } = await start([route('/before', gate('no'), auth), route('/after', auth, gate('ann'))]);

      await get('/before').expect(404);
      await get('/after').expect(401);
      await get('/after').set('authorization', 'bob').expect(404);
      await get('/after').set('authorization', 'ann').expect(200);
    });

    it('warns once about a flag that does not exist', async () => {
      const { get, logs } = await start([route('/a', gate('typo'))]);
      await get('/a');
      await get('/a');

      expect(logs).toEqual([expect.stringContaining('"typo" does not exist')]);
    });

    it('stays closed if it needs a context that throws', async () => {
      const steps = [route('/a', gate('ann', { negate: true })), route('/b', gate('yes'))];
      const { get, logs } = await start(steps, { context: fail });

      await get('/a').expect(404);
      await get('/b').expect(200);
      expect(logs.join()).toContain('no session');
    });

    it('says so when featureConfig is missing', async () => {
      const url = await serve([route('/a', gate('yes'))]);
      await request(url)
        .get('/a')
        .expect(500, /requireFeature\(yes\) needs featureConfig/);
    });

    it.each([
      ['answers', () => ({ status: 402, body: 'Upgrade' }), 402],
      ['passes', () => undefined, 404],
      ['throws', fail, 500],
      ['rejects with nothing', () => Promise.reject(), 500],
      ['rejects with "route"', () => Promise.reject('route'), 500],
    ])('stays closed when onDenied %s', async (_name, onDenied, status) => {
      const handler = vi.fn();
      const { get } = await start([gate('no', { onDenied }), { ...route('/a'), handler }]);

      await get('/a').expect(status);
      expect(handler).not.toHaveBeenCalled();
    });
  });

  it('waits for a flag that is evaluated remotely, and stays closed if that fails', async () => {
    const ask = async ({ userId }) =>
      userId === 'eve' ? fail() : outcome('targeting_match', userId === 'ann');
    const remote = { decide: () => undefined, remote: { ask } };
    const dialect = {
      open: () => () => ({
        flags: new Map([
          ['a', remote],
          ['b', remote],
        ]),
      }),
    };
    const features = await createFeatures({
      sources: [{ name: 'service', dialect, start: (feed) => void feed.update({}) }],
      logger: { warn() {}, error() {} },
    });
    onTestFinished(() => features.close());
    const { get } = await start(
      [
        { use: 'auth' },
        route('/all', gate({ all: ['a', 'b'] })),
        route('/not', gate('a', { negate: true })),
        route('/when', { use: 'whenFeature', target: 'a', on: mark('new'), off: mark('old') }),
      ],
      { features, context },
    );

    await get('/when').set('authorization', 'ann').expect('x-ran', 'new');
    await get('/all').set('authorization', 'ann').expect(200);
    await get('/all').set('authorization', 'bob').expect(404);
    await get('/not').set('authorization', 'bob').expect(200);
    await get('/not').set('authorization', 'eve').expect(404);
  });

  describe('whenFeature', () => {
    it('switches between two middlewares as the flag changes', async () => {
      const { get, source } = await start([
        { use: 'whenFeature', target: 'no', on: mark('new'), off: mark('old') },
        route('/a'),
      ]);

      await get('/a').expect(200).expect('x-ran', 'old');
      source.set('no', true);
      await get('/a').expect(200).expect('x-ran', 'new');
    });

    it.each(['no', 'unknown'])('falls through on the flag %j', async (target) => {
      const { get } = await start([{ use: 'whenFeature', target, on: { use: 'auth' } }, route('/a')]);
      await get('/a').expect(200);
    });

    it('keeps a gate closed that it chose', async () => {
      const { get } = await start([route('/a', { use: 'whenFeature', target: 'yes', on: gate('no') })]);
      await get('/a').expect(404);
    });
  });

  describe('featureConfig', () => {
    it.each([
      [{ features: {} }, /features/],
      [{ context: {} }, /"context"/],
      [{ noStore: 'yes' }, /"noStore"/],
    ])('refuses %j at start', async (config, message) => {
      await expect(start([], config)).rejects.toThrow(message);
    });

    it('lets the gate and the handler agree when the flag flips between them', async () => {
      const flip = { use: 'call', run: () => source.set('yes', false) };
      const handler = (req) => ({ enabled: req.featureConfig.isEnabled('yes') });
      const { get, source } = await start([{ ...route('/a', gate('yes'), flip), handler }]);

      await get('/a').expect(200, { enabled: true });
      await get('/a').expect(404);
    });

    it('does not let a check before authentication make later ones anonymous', async () => {
      const early = { use: 'call', run: (req) => req.featureConfig.isEnabled('ann') };
      const { get } = await start([early, { use: 'auth' }, route('/a', gate('ann'))]);
      await get('/a').set('authorization', 'ann').expect(200);
    });

    it('gates on what setContext added', async () => {
      const load = { use: 'call', run: async (req) => req.featureConfig.setContext({ userId: 'ann' }) };
      const { get } = await start([route('/a', load, gate('ann'))], {});
      await get('/a').expect(200);
    });

    it('is replaced by a second one for the routes under that, and no others', async () => {
      const inner = await memoryClient({ no: true });
      const steps = [{ use: 'featureConfig', features: inner.features }, route('/in', gate('no'))];
      const both = [{ use: 'group', prefix: '/x', steps }, route('/x/out', gate('no'))];
      // Hono runs any middleware of a sub-app for every later route under its path.
      const { get } = await start(framework === 'hono' ? both.toReversed() : both);

      await get('/x/out').expect(404);
      await get('/x/in').expect(200);
    });

    it('gives each of 200 concurrent chunked POSTs the flags of its own user', async () => {
      const users = Array.from({ length: 200 }, (_, index) => `user-${index}`);
      let arrived = 0;
      const { url, source } = await start([
        { use: 'auth' },
        { use: 'call', run: () => arrived++ },
        { use: 'json' },
        {
          use: 'route',
          method: 'POST',
          path: '/a',
          before: [gate('yes')],
          handler: (req) => ({ ...req.body, flag: req.featureConfig.get('name') }),
        },
      ]);
      const rules = users.map((value) => ({
        conditions: [{ field: 'userId', operator: 'equals', value }],
        value,
      }));
      source.set('name', { default: 'nobody', rules });

      const posts = users.map((user) => {
        const post = httpRequest(`${url}/a`, {
          method: 'POST',
          headers: { authorization: user, 'content-type': 'application/json' },
        });
        post.write('{"sent":');
        return {
          post,
          user,
          answer: new Promise((resolve, reject) => post.on('response', resolve).on('error', reject)).then(
            json,
          ),
        };
      });
      await expect.poll(() => arrived).toBe(users.length);
      for (const { post, user } of posts.toReversed()) post.end(`"${user}"}`);

      expect(await Promise.all(posts.map(({ answer }) => answer))).toEqual(
        users.map((user) => ({ sent: user, flag: user })),
      );
    });
  });
});
