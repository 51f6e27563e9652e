import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileSource, httpSource } from '@headgate/core';
import { headgate } from '@headgate/testkit/cli';
import { startClient } from '@headgate/testkit/clients';
import { save, tempFile, tempFolder } from '@headgate/testkit/folders';
import { standIn } from '@headgate/testkit/stand-in';
import { BY } from '@headgate/testkit/stores';
import { expect, test } from 'vitest';
import { fileStore } from './file-store.ts';

const BY_HAND = { pollIntervalMs: 0, settleMs: 0 };
const TEXTS = {
  yaml: 'flags:\n  a: true\n  b:\n    rules: [{ id: "x" }] # here\n  c:\n    default: true\n  n: 1\n',
  json: '{\n  "flags": {\n    "a": true,\n    "b": {\n      "rules": [{ "id": "x" }]\n    },\n    "c": { "default": true },\n    "n": 1\n  }\n}\n',
  toml: '[flags]\na = true\nn = 1\n\n[flags.b]\nrules = [{ id = "x" }]\n\n[flags.c]\ndefault = true\n',
};

/** An app that loaded the sound text, after which the file got a typo, and another edit that must wait for its mending. */
async function withTypo(format, sound, typo, options = {}) {
  const file = tempFile(`flags.${format}`, TEXTS[format]);
  const { features } = await startClient(fileSource(file, BY_HAND), options);
  save(file, Buffer.from(TEXTS[format].replace(sound, typo).replace(/(n"?(:| =)) 1/, '$1 2'), 'latin1'));
  const off = async (key, more = {}) => {
    const { notes } = await fileStore(file).off(key, { ...BY, ...more });
    await features.refresh();
    return notes;
  };
  return { file, features, off };
}

test.each([
  ['yaml', '"x" }]', '"x" ]'],
  ['yaml', '"x"', '"x'],
  ['yaml', '    rules', '\trules'],
  ['yaml', '  b:', '  b'],
  ['yaml', '  b:', ' b:'],
  ['yaml', '  b:', '<<<<<<< HEAD\n=======\n  b:'],
  ['yaml', '  b:', 'b:'],
  ['yaml', '  a:', ' a:'],
  ['yaml', 'flags:\n', 'flags:\n<<<<<<< HEAD\n'],
  ['yaml', 'flags:', 'version: [1\nflags:'],
  ['yaml', '# here', '# hére'],
  ['json', '"x" }]', '"x" ]'],
  ['json', '"x" }]', '"x" }}]'],
  ['json', '"x"', '"x'],
  ['json', '    },\n    "c"', '    }\n    "c"'],
  ['json', '"b": {', '"b" {'],
  ['json', '\n  }\n}\n', '\n }\n'],
  ['toml', '"x" }]', '"x" }'],
  ['toml', '"x"', '"x'],
  ['toml', '[flags.b]', '[flags.b'],
  ['toml', 'rules =', 'rules'],
])(
  'in %s with %j as %j, flags on either side can be switched off, and stay so once it is mended',
  async (format, sound, typo) => {
    const { file, features, off } = await withTypo(format, sound, typo);
    expect(await off('a')).toEqual([expect.stringContaining(`flags.${format}:`)]);
    await off('c', { environment: 'production' });
    expect([features.getAll(), features.status().state]).toEqual([
      { a: false, b: true, c: false, n: 1 },
      'stale',
    ]);
    await expect(fileStore(file).set('n', 3, BY)).rejects.toMatchObject({
      problems: [{ line: expect.any(Number) }],
    });

    expect(readFileSync(file, 'latin1')).toContain(typo);
    save(file, readFileSync(file, 'latin1').replace(typo, sound));
    await features.refresh();
    expect([features.getAll(), features.status().state]).toEqual([
      { a: false, b: true, c: false, n: 2 },
      'fresh',
    ]);
    expect(await fileStore(file).log()).toHaveLength(2);
  },
);

test.each([
  ['yaml', '"x" }]', '"x" ]', 'b'],
  ['yaml', '  c:\n    default: true', '     c: : true', 'c'],
  ['json', '"x" }]', '"x" ]', 'b'],
  ['yaml', '  b:\n', '  b:\n=======\n', 'b'],
  ['toml', '"x" }]', '"x" }', 'b'],
  ['toml', 'default = true\n', 'default = "\n[[flags.c.rules]]\n', 'c'],
])(
  'in %s with %j as %j, the flag in the error gets a second definition',
  async (format, sound, typo, key) => {
    const { file, features, off } = await withTypo(format, sound, typo);
    expect(await off(key)).toContainEqual(expect.stringContaining('second definition'));
    expect(features.explain(key).reason).toBe('disabled');
    save(file, readFileSync(file, 'utf8').replace(typo, sound));
    await off('a');
    expect([features.isEnabled(key), features.isEnabled('a'), features.status().state]).toEqual([
      false,
      false,
      'stale',
    ]);
  },
);

test('a kill switch beside a syntax error is kept in the cache file, and obeyed by an app that starts from it', async () => {
  const cacheFile = join(tempFolder(), 'cache.json');
  const { file, features, off } = await withTypo('yaml', '"x"', '"x', { cacheFile });
  await off('a');
  await features.close();
  await off('c');
  const restarted = await startClient(fileSource(file, BY_HAND), { cacheFile });
  expect(restarted.features.getAll()).toEqual({ a: false, b: true, c: false, n: 1 });
});

test('an app obeys a kill switch in a document from a URL that has a syntax error', async () => {
  let text = TEXTS.yaml;
  const { url } = await standIn((_, response) => response.end(text));
  const { features } = await startClient(httpSource({ url: `${url}/flags.yaml` }));
  text = text.replace('"x"', '"x').replace('a: true', 'a: off');
  await features.refresh();
  expect([features.isEnabled('a'), features.status().state]).toEqual([false, 'stale']);
});

test('maintenance can be ended beside a syntax error', async () => {
  const file = tempFile('flags.yaml', 'flags:\n  maintenance-mode: true\n  b: [\n');
  await fileStore(file).maintenance(false, BY);
  expect(readFileSync(file, 'utf8')).toBe(
    'flags:\n  maintenance-mode: { default: true, enabled: false }\n  b: [\n',
  );
});

test('the command says why a switch cannot be pulled, and that the flag is still on', async () => {
  const folder = tempFolder({ 'flags.yaml': 'flags [\n  a: true\n  b: true\n' });
  const { code, stderr } = await headgate(folder, 'off a');
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/^error "a" is still on[\s\S]*flags\.yaml:\d.*not valid YAML/),
  ]);
});

test('in a directory, a file that cannot be decoded is kept aside, and a dead link is replaced', async () => {
  const folder = tempFolder({ 'flags/a.yaml': 'true', 'flags/b.yaml': 'true' });
  const { features } = await startClient(fileSource(folder, BY_HAND));
  const undecodable = Buffer.from('true # é\0', 'latin1');
  save(join(folder, 'flags/a.yaml'), undecodable);
  symlinkSync('nowhere', join(folder, 'flags/c.yaml'));
  for (const key of 'abc') await fileStore(folder).off(key, BY);
  await features.refresh();
  expect([features.getAll(), features.status().state]).toEqual([{ a: false, b: false, c: false }, 'fresh']);
  const aside = readdirSync(join(folder, 'flags')).find((name) => name.endsWith('.unreadable'));
  expect(readFileSync(join(folder, 'flags', aside))).toEqual(undecodable);
});

test.each([undefined, 'production'])(
  'the switch stays with its flag when the next one has slipped under it (environment: %s)',
  async (environment) => {
    const file = tempFile('flags.yaml', 'flags:\n  a:\n    default: true\n    b:\n    percentage: 100\n');
    await fileStore(file).off('a', { ...BY, environment });
    save(file, readFileSync(file, 'utf8').replace('    b:', '  b:'));
    expect((await startClient(fileSource(file, BY_HAND))).features.getAll({ userId: 1 })).toEqual({
      a: false,
      b: true,
    });
  },
);

test('both sides of a merge conflict get the switch', async () => {
  const sides = (more) =>
    `flags:\n<<<<<<< HEAD\n  a: { percentage: 5${more} }\n=======\n  a: { percentage: 6${more} }\n>>>>>>> topic\n`;
  const file = tempFile('flags.yaml', sides(''));
  await fileStore(file).off('a', BY);
  expect(readFileSync(file, 'utf8')).toBe(sides(', enabled: false'));
});

test('a mistyped key beside a syntax error gets a suggestion', async () => {
  const file = tempFile('flags.yaml', 'flags:\n  checkout: true\n  b: [\n');
  await expect(fileStore(file).off('chekout', BY)).rejects.toThrow(
    /^Nothing was switched off.*did you mean "checkout"/,
  );
});
