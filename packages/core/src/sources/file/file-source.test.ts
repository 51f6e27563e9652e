import { appendFileSync, linkSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startClient } from '@headgate/testkit/clients';
import { save, tempFile, tempFolder } from '@headgate/testkit/folders';
import { describe, expect, it } from 'vitest';
import { fileSource } from '../../entries/index.ts';

const quick = { settleMs: 10, pollIntervalMs: 25 };
const counter = (n) => `flags:\n  n: ${n}\n`;
const follow = (path, options = quick) => startClient(fileSource(path, options));
const reaches = (features, n) => expect.poll(() => features.getValue('n', 0)).toBe(n);

describe('a flag file', () => {
  it('is followed through many saves by rename, on events alone', async () => {
    const path = tempFile('flags.yaml', counter(1));
    const { features } = await follow(pathToFileURL(path), { settleMs: 10, pollIntervalMs: 3_600_000 });
    for (let n = 2; n <= 6; n++) {
      for (let draft = 0; draft < 5; draft++) save(path, counter(-draft));
      save(path, counter(n));
      await reaches(features, n);
    }
  });

  it('is followed by polling where no event arrives', async () => {
    const path = tempFile('flags.yaml', counter(1));
    const elsewhere = join(tempFolder(), 'link');
    linkSync(path, elsewhere);
    const { features } = await follow(path);
    writeFileSync(elsewhere, counter(2));
    await reaches(features, 2);
  });

  it('keeps its flags while deleted, and loads when restored', async () => {
    const path = tempFile('flags.yaml', counter(1));
    const { features, logs } = await follow(path);
    rmSync(path);
    await expect.poll(() => features.status().state).toBe('stale');
    await features.refresh();
    expect(features.getValue('n', 0)).toBe(1);
    save(path, counter(2));
    await reaches(features, 2);
    expect(logs).toEqual([
      expect.stringContaining('does not exist'),
      expect.stringContaining('has recovered'),
    ]);
  });

  it("follows a ConfigMap's symlink swaps", async () => {
    const folder = tempFolder({ '..1/flags.yaml': counter(1) });
    symlinkSync('..1', join(folder, '..data'));
    symlinkSync('..data/flags.yaml', join(folder, 'flags.yaml'));
    const { features } = await follow(join(folder, 'flags.yaml'));
    for (const n of [2, 3]) {
      save(join(folder, `..${n}/flags.yaml`), counter(n));
      symlinkSync(`..${n}`, join(folder, '..data_tmp'));
      renameSync(join(folder, '..data_tmp'), join(folder, '..data'));
      rmSync(join(folder, `..${n - 1}`), { recursive: true });
      await reaches(features, n);
    }
  });

  it('is not read while it is being written in pieces', async () => {
    const path = tempFile('flags.yaml', counter(1));
    const { features } = await follow(path, { settleMs: 100 });
    const seen = [];
    features.subscribe(() => seen.push(features.getAll()));
    writeFileSync(path, counter(2));
    // Timers fire in order, so a piece always lands within the settling time, however slow the machine.
    await new Promise((resolve) => {
      let piece = 0;
      const timer = setInterval(() => {
        appendFileSync(path, `  p${++piece}: true\n`);
        if (piece === 20) resolve(clearInterval(timer));
      }, 15);
    });
    await reaches(features, 2);
    expect(seen.map((all) => Object.keys(all).length)).toEqual([21]);
  });

  it.each(['', '# soon\n', 'flags:\n', 'flags: [', '\0\0\0'])('is not replaced by %j', async (text) => {
    const path = tempFile('flags.yaml', counter(1));
    const { features } = await follow(path);
    writeFileSync(path, text);
    await features.refresh();
    expect([features.getValue('n', 0), features.status().state]).toEqual([1, 'stale']);
  });

  it.each([
    ['beside a typo', 'flags:\n  a: { enabled: false, percentag: 5 }\n  n: 2'],
    ['beside an older line', 'flags:\n  a:\n    enabled: false\n    enabled: true\n  n: 2'],
    ['as a second definition', 'flags:\n  a: true\n  n: 2\n  a: off'],
    ['at the wrong indentation', 'flags:\n  n: 2\na: false'],
    ['beside a stray top-level field', 'segmnts: {}\nflags:\n  a: { enabled: false }\n  n: 2'],
  ])('obeys a kill switch %s', async (_, text) => {
    const path = tempFile('flags.yaml', 'flags:\n  a: true\n  n: 1');
    const { features } = await follow(path);
    save(path, text);
    await features.refresh();
    expect(features.getAll()).toEqual({ a: false, n: 2 });
    expect(features.status().sources[0].problems[0]).toMatchObject({ file: path, line: expect.any(Number) });
  });

  it('fails the start if missing, unless fallbacks can serve until it appears', async () => {
    const path = join(tempFolder(), 'flags.yaml');
    await expect(follow(path)).rejects.toThrow(
      /Source "file:.*flags.yaml" cannot be read[\s\S]*does not exist/,
    );
    const { features } = await startClient(fileSource(path, quick), { fallbacks: { n: -1 } });
    expect([features.getValue('n', 0), features.status().state]).toEqual([-1, 'stale']);
    save(path, counter(1));
    await reaches(features, 1);
    expect(features.status().state).toBe('fresh');
  });
});

describe('a flag directory', () => {
  const files = {
    'headgate.yaml': 'environments: [production]',
    'flags/n.json': '1',
    'flags/beta.v2.toml': '[[rules]]\nsegment = "staff"',
    'segments/staff.yaml': 'conditions: [{ field: staff, operator: exists }]',
    ...Object.fromEntries(
      ['.n.json.swp', 'n.json~', '#n.json#', '._n.json', 'n.json.orig', 'README.md'].map((name) => [
        `flags/${name}`,
        '{',
      ]),
    ),
  };

  it('loads a file a flag, ignores droppings, and follows changes', async () => {
    const folder = tempFolder(files);
    const { features } = await follow(folder);
    expect(features.getAll({ staff: 1 })).toEqual({ n: 1, 'beta.v2': true });
    save(join(folder, 'segments/staff.yaml'), 'conditions: [{ field: other, operator: exists }]');
    save(join(folder, 'flags/new.yaml'), 'on');
    rmSync(join(folder, 'flags/n.json'));
    await expect.poll(() => features.getAll({ staff: 1 })).toEqual({ 'beta.v2': false, new: true });
  });

  it('keeps a flag whose file breaks while the others apply', async () => {
    const folder = tempFolder(files);
    const { features } = await follow(folder);
    save(join(folder, 'flags/beta.v2.toml'), '[[rules');
    save(join(folder, 'flags/n.json'), '2');
    await features.refresh();
    expect(features.getAll({ staff: 1 })).toEqual({ n: 2, 'beta.v2': true });
    expect(features.status().sources[0].problems).toMatchObject([
      { file: join(folder, 'flags/beta.v2.toml'), line: 1, code: 'syntax' },
    ]);
  });

  it('keeps its flags when emptied', async () => {
    const folder = tempFolder({ 'flags/n.json': '1' });
    const { features } = await follow(folder);
    rmSync(join(folder, 'flags/n.json'));
    await features.refresh();
    expect([features.getValue('n', 0), features.status().state]).toEqual([1, 'stale']);
  });

  it('names the file and line of each mistake', async () => {
    const error = await follow(
      tempFolder({ ...files, 'flags/n.yaml': '2', 'flags/x.yaml': '\nenabld: 1' }),
    ).catch((each) => each);
    expect(error.message).toMatch(/n\.yaml:1:1: flags\.n: is also defined in .*n\.json/);
    expect(error.message).toContain('x.yaml:2:1: flags.x.enabld: unknown field');
  });
});
