// Usage: node readme.mjs README ESBUILD
// Runs in an app that has installed Headgate. Serves the README's app as it is written, then from a bundle.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const [readme, esbuild] = process.argv.slice(2);
const block = (file, language, holding = '') =>
  readFileSync(file, 'utf8')
    .split(`\`\`\`${language}\n`)
    .slice(1)
    .map((text) => text.split('```')[0])
    .find((text) => text.includes(holding));

async function serve(app, cwd) {
  const [socketPath, flags] = [join(cwd, 'app.sock'), join(cwd, 'flags.yaml')];
  writeFileSync(flags, block(readme, 'yaml'));
  const child = spawn(process.execPath, [app], {
    cwd,
    env: { ...process.env, PORT: socketPath },
    stdio: 'inherit',
  });
  process.on('exit', () => child.kill('SIGKILL'));
  async function expectStatus(user, status) {
    for (const deadline = Date.now() + 30_000; Date.now() < deadline; await sleep(20)) {
      const request = get({ socketPath, path: '/beta', headers: { 'x-user': user }, agent: false });
      const [response] = await once(request, 'response').catch(() => []);
      if (response?.resume().statusCode === status) return;
    }
    assert.fail(`${user} never got ${status} from ${app}`);
  }
  await expectStatus('ada', 200);
  await expectStatus('bob', 404);
  writeFileSync(flags, block(readme, 'yaml').replace('maintenance-mode: false', 'maintenance-mode: true'));
  await expectStatus('ada', 503);
  child.kill('SIGTERM');
  assert.deepEqual(await once(child, 'exit'), [0, null]);
}

const code = block(readme, 'js');
const separate = code.replace("'headgate'", "'@headgate/core'").replace("'headgate/", "'@headgate/");
writeFileSync('app.mjs', existsSync('node_modules/headgate') ? code : separate);
const folder = mkdtempSync(join(tmpdir(), 'headgate-readme-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
await serve(resolve('app.mjs'), folder);

const command = block(join(readme, '../docs/runtimes.md'), 'sh', 'esbuild');
execFileSync('sh', [
  '-c',
  command.replace('npx esbuild', '"$0"').replace('dist/app.mjs', '"$1"'),
  esbuild,
  join(folder, 'app.mjs'),
]);
await serve('app.mjs', folder);
console.log("the README's app runs, and so does its bundle");
