// Runs in an app that has installed Headgate. Works a live server through the command and the panel, then stops it.
import assert from 'node:assert/strict';
import { execFileSync, fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

const env = { ...process.env, HEADGATE_FLAGS: 'ops/flags.yaml', HEADGATE_TOKEN: randomUUID() };
const headgate = (line) =>
  execFileSync('node_modules/.bin/headgate', line.split(' '), { env, encoding: 'utf8' });

headgate('init');
assert.match(headgate('lint'), /No problems/);
assert.ok(JSON.parse(headgate('schema --document')).properties.flags);

const server = fork('server.mjs', { env });
process.on('exit', () => server.kill('SIGKILL'));
const [port] = await once(server, 'message');
const send = (path, options) => fetch(`http://127.0.0.1:${port}${path}`, options);

async function expectStatus(path, status) {
  for (const deadline = Date.now() + 30_000; Date.now() < deadline; await sleep(20)) {
    const response = await send(path);
    await response.arrayBuffer();
    if (response.status === status) return;
  }
  assert.fail(`${path} never answered ${status}`);
}

await expectStatus('/beta', 404);
headgate('rollout beta 100');
await expectStatus('/beta', 200);
headgate('maintenance on');
await expectStatus('/beta', 503);
await expectStatus('/readyz', 200);

const panel = '/admin/flags/';
const assets = (await (await send(panel)).text()).match(/(?<=(?:src|href)=")[^":#]+(?=")/g);
assert.ok(assets.some((name) => name.endsWith('.js')));
for (const name of assets) await expectStatus(new URL(name, `http://app${panel}`).pathname, 200);

async function write(path, body) {
  const headers = { authorization: `Bearer ${env.HEADGATE_TOKEN}`, 'content-type': 'application/json' };
  const response = await send(`${panel}api/${path}`, { method: 'POST', headers, body: JSON.stringify(body) });
  assert.ok(response.ok, await response.text());
}

await write('maintenance', { on: false });
await expectStatus('/beta', 200);
await write('flags/beta/off', { reason: 'from the panel' });
await expectStatus('/beta', 404);
assert.match(headgate('log beta'), /from the panel/);

const running = await send('/slow');
const exit = once(server, 'exit');
server.kill('SIGTERM');
assert.equal(await running.text(), 'finished');
assert.deepEqual(await exit, [0, null]);
assert.match(headgate('telemetry summary ops/records.jsonl'), /beta/);
console.log('the gate, maintenance, shutdown, the command, the panel and records work');
