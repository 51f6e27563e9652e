import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, relative } from 'node:path';
import { formatOf } from '@headgate/core/internal';
import type { LoadedFlags } from '../../analysis/loaded-flags.ts';
import { wrongUse } from '../../input/arguments.ts';
import { checked, flagsLocation, NO_FLAGS, readFiles } from '../../input/flags.ts';
import type { Invocation } from '../../input/invocation.ts';
import { isUrl } from '../../input/store.ts';

const MAX_OUTPUT_BYTES = 64 * 2 ** 20;

/** The contents in the output of `git cat-file --batch`: each is a line that ends in its size, the bytes, and a line break. */
function* blobsIn(output: Buffer): Iterable<Buffer> {
  for (let offset = 0; offset < output.length; ) {
    const start = output.indexOf('\n', offset) + 1;
    const end = start + Number(output.toString('latin1', offset, start).split(' ').at(-1));
    yield output.subarray(start, end);
    offset = end + 1;
  }
}

/** The flags at `REVISION`, or at `REVISION:PATH`. */
export async function readRevision(invocation: Invocation, given: string): Promise<LoadedFlags> {
  const [, revision = '', named] = /^([^:]*)(?::(.+))?$/s.exec(given) ?? [];
  const git = (args: string[], input?: string): Buffer =>
    execFileSync('git', ['--literal-pathspecs', ...args], {
      cwd: invocation.terminal.cwd(),
      input,
      stdio: 'pipe',
      maxBuffer: MAX_OUTPUT_BYTES,
    });
  let tree: string;
  try {
    tree = git(['rev-parse', '--verify', '--end-of-options', `${revision}^{tree}`])
      .toString()
      .trim();
  } catch {
    throw wrongUse(`"${given}" is neither a path nor a git revision`);
  }
  const location = named ?? flagsLocation(invocation);
  if (isUrl(location))
    throw wrongUse(`The flags are not in git, so name their path there: ${revision}:flags.yaml`);
  const path = relative(invocation.terminal.cwd(), invocation.resolve(location)) || '.';
  const listing = git(['ls-tree', '-r', '-z', tree, '--', path]).toString();
  const files = Array.from(listing.matchAll(/\d+ blob (\w+)\t([^\0]+)/g), ([, id, name = '']) => ({
    id,
    inner: relative(path, name),
  })).filter(
    ({ inner }) =>
      inner === '' || (formatOf(inner) && /^((flags|segments)[\\/][^\\/]+|headgate\.\w+)$/.test(inner)),
  );
  const name = `${revision}:${path}`;
  if (files.length === 0) {
    if (named !== undefined) throw wrongUse(`${name} does not exist`);
    // The change under review is the one that adds the flags.
    return checked(name, NO_FLAGS);
  }

  const folder = mkdtempSync(join(tmpdir(), 'headgate-'));
  try {
    const root = join(folder, basename(invocation.resolve(path)));
    const blobs = [...blobsIn(git(['cat-file', '--batch'], files.map(({ id }) => `${id}\n`).join('')))];
    for (const [index, { inner }] of files.entries()) {
      mkdirSync(dirname(join(root, inner)), { recursive: true });
      writeFileSync(join(root, inner), blobs[index] as Buffer);
    }
    return checked(name, await readFiles(invocation, root, name));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
