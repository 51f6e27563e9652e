// The test ends at once, as one does that only requires its app. The sources start after Jest has torn it down.
const { writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { createFeatures, fileSource, httpSource } = require('@headgate/core');
const { replaneSource } = require('@headgate/vendors');

const { FOLDER, FLAGS_URL, REPLANE_URL } = process.env;

const afterTeardown = (source) => ({
  ...source,
  async start(feed) {
    while (!jest.isEnvironmentTornDown()) await sleep(10);
    return source.start(feed);
  },
});

test('a client that is still starting', () => {
  const sources = [
    ...['flags.json', 'flags.toml', 'flags.yaml'].map((name) => fileSource(join(FOLDER, name))),
    httpSource({ url: FLAGS_URL }),
    replaneSource({ sdkKey: 'rp_test', baseUrl: REPLANE_URL }),
  ];
  const starting = createFeatures({ sources: sources.map(afterTeardown), startTimeoutMs: 60_000 });
  starting.then((features) => {
    const flags = features.getAll({ userId: 'ada', version: '2.1.0', address: '192.0.2.7' });
    writeFileSync(join(FOLDER, 'served.json'), JSON.stringify({ state: features.status().state, flags }));
    return features.close();
  });
  expect(starting).toBeInstanceOf(Promise);
});
