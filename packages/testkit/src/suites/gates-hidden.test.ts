import request from 'supertest';
import { describe, expect, it, vi } from 'vitest';
import { memoryClient } from '../clients.ts';
import { frameworks } from '../frameworks/index.ts';
import { expectSameAnswers } from '../gate-probes.ts';

const gate = { use: 'requireFeature', target: 'beta' };

function routes(prefix, before, handler) {
  return [
    { use: 'route', path: prefix || '/', before, handler },
    { use: 'route', method: 'POST', path: prefix || '/', before, handler, requiredInBody: ['name'] },
    { use: 'route', path: `${prefix}/:id`, before, handler },
  ];
}

const mountings = {
  'a route': (behind, handler) => routes('/beta', [gate, ...behind], handler),
  'a route in a group': (behind, handler) => [
    { use: 'group', prefix: '/beta', steps: routes('', [gate, ...behind], handler) },
  ],
  'a whole group': (behind, handler) => [
    { use: 'group', prefix: '/beta', steps: [gate, ...behind, ...routes('', [], handler)] },
  ],
  'a group that holds another': (behind, handler) => [
    {
      use: 'group',
      prefix: '/',
      steps: [gate, { use: 'group', prefix: '/beta', steps: routes('', behind, handler) }],
    },
  ],
  'the rest of the app': (behind, handler) => [gate, ...behind, ...routes('/beta', [], handler)],
};

const apps = {
  'the default 404': [[{ use: 'json' }], {}],
  'a custom 404 and CORS': [
    [{ use: 'cors' }, { use: 'json' }],
    { notFound: { status: 404, body: 'Nothing here' } },
  ],
};

describe.each(frameworks)('a closed gate in $name', ({ serve }) => {
  describe.each(Object.entries(apps))('with %s', (_app, [middleware, options]) => {
    it.each(Object.entries(mountings))(
      'makes %s look missing, and runs nothing behind it',
      async (_name, mount) => {
        const { features } = await memoryClient({ beta: false });
        const base = [{ use: 'featureConfig', features }, ...middleware, { use: 'route', path: '/shop' }];
        const ran = vi.fn();
        const behind = [{ use: 'call', run: ran }, { use: 'auth' }];

        await expectSameAnswers(serve([...base, ...mount(behind, ran)], options), serve(base, options));
        expect(ran).not.toHaveBeenCalled();
      },
    );
  });

  it('hides one method of a path and leaves the others', async () => {
    const { features } = await memoryClient({ beta: false });
    const base = [{ use: 'featureConfig', features }, { use: 'json' }, { use: 'route', path: '/beta' }];
    const gated = { use: 'route', method: 'POST', path: '/beta', before: [gate] };

    await expectSameAnswers(serve([...base, gated]), serve(base));
  });

  it.each(Object.entries(mountings))('leaves no trace on %s once it opens', async (_name, mount) => {
    const { features, source } = await memoryClient({ beta: false });
    const base = [{ use: 'featureConfig', features }, { use: 'json' }];
    const steps = mount([{ use: 'headers', headers: { 'x-behind': 'yes' } }]);
    const ungated = JSON.parse(JSON.stringify(steps), (_key, value) =>
      Array.isArray(value) ? value.filter((step) => step.use !== 'requireFeature') : value,
    );
    const url = await serve([...base, ...steps]);
    await request(url).get('/beta').expect(404);

    source.set('beta', true);

    await request(url).get('/beta').expect(200).expect('x-behind', 'yes');
    await expectSameAnswers(url, serve([...base, ...ungated]));
  });

  it('forbids caching only when asked to', async () => {
    const { features } = await memoryClient({ beta: false });
    const route = (path, options) => ({ use: 'route', path, before: [{ ...gate, options }] });
    const plain = await serve([
      { use: 'featureConfig', features },
      route('/a'),
      route('/b', { noStore: true }),
    ]);
    const strict = await serve([
      { use: 'featureConfig', features, noStore: true },
      route('/a'),
      route('/b', { noStore: false }),
    ]);
    const cacheControl = async (url, path) =>
      (await request(url).get(path).expect(404)).headers['cache-control'];

    expect(await cacheControl(plain, '/a')).toBeUndefined();
    expect(await cacheControl(plain, '/b')).toBe('no-store');
    expect(await cacheControl(strict, '/a')).toBe('no-store');
    expect(await cacheControl(strict, '/b')).toBeUndefined();
  });
});
