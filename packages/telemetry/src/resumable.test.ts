import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { memoryClient } from '@headgate/testkit/clients';
import { tempFolder } from '@headgate/testkit/folders';
import { runNode } from '@headgate/testkit/sandbox';
import { findProgram } from '@headgate/tooling/processes/programs';
import { expect, test } from 'vitest';
import { fileSink, objectStoreSink, openTelemetrySink, recordEvaluations } from './index.ts';

const IDS = Array.from({ length: 10 }, (_, index) => `ü${index}`);

/** Records `IDS` once for each trial, under a limit on the size of files, which stands for a full disk. */
const SCRIPT = `
  import { execFileSync } from 'node:child_process';
  import { closeSync, openSync } from 'node:fs';
  import { createFeatures, memorySource } from '@headgate/core';
  import { fileSink, recordEvaluations, stdoutSink } from './index.ts';
  const limit = (size) => execFileSync('prlimit', ['--pid', process.pid, '--fsize=' + size + ':']);
  process.on('SIGXFSZ', () => {});
  const features = await createFeatures({ sources: [memorySource()], logger: { warn() {}, error() {} } });
  const statuses = [];
  for (const { file, isStdout, lines, bytes, recovers } of JSON.parse(process.env.TRIALS)) {
    if (isStdout) closeSync(1), openSync(file, 'a');
    const sink = isStdout ? stdoutSink() : fileSink(file);
    let tries = 0;
    async function write(records) {
      const lineBytes = Buffer.byteLength(JSON.stringify(records[0])) + 1;
      if (tries++ === 0 || !recovers) limit(lines * lineBytes + bytes);
      await sink.write(records).finally(() => limit('unlimited'));
    }
    const recorder = recordEvaluations(features, { sinks: [{ ...sink, write }], include: { unitIds: true } });
    for (const userId of ${JSON.stringify(IDS)}) features.forContext({ userId }).track('purchase');
    await recorder.flush();
    statuses.push(recorder.status().sinks[0]);
    await recorder.close();
  }
  console.error(JSON.stringify(statuses));`;

function idsIn(file) {
  const lines = readFileSync(file, 'utf8').split('\n');
  return lines.filter((line) => line.endsWith('}')).map((line) => JSON.parse(line).unitId);
}

test.skipIf(!findProgram('prlimit'))(
  'a short write stores no record twice, and the counts stay true',
  async () => {
    const folder = tempFolder();
    const trials = [
      { lines: 3, bytes: 20, recovers: true, stored: 10 },
      { lines: 3, bytes: 0, recovers: true, stored: 10 },
      { lines: 3, bytes: -1, recovers: true, stored: 10 },
      { lines: 3, bytes: 20, recovers: false, stored: 3 },
      { lines: 3, bytes: 20, recovers: true, stored: 10, isStdout: true },
    ].map((trial, index) => ({ ...trial, file: join(folder, `${index}.jsonl`) }));
    const { exited, output } = runNode(
      ['--import', 'tsx', '--input-type=module', '-e', SCRIPT],
      import.meta.dirname,
      {
        TRIALS: JSON.stringify(trials),
      },
    );
    await exited;
    await expect.poll(output).toContain('"written"');
    expect(JSON.parse(output())).toMatchObject(
      trials.map(({ stored }) => ({ written: stored, queued: 0, dropped: 10 - stored })),
    );
    for (const { file, stored } of trials) expect(idsIn(file)).toEqual(IDS.slice(0, stored));
  },
);

test("another writer's cut-off line spoils no record, whenever it lands", async () => {
  const file = join(tempFolder(), 'shared.jsonl');
  const sink = fileSink(file);
  const ids = Array.from({ length: 40 }, (_, index) => `u${index}`);
  for (const [turns, unitId] of ids.entries()) {
    const written = sink.write([{ unitId }]);
    for (let turn = 0; turn < turns; turn++) await nextTurn();
    appendFileSync(file, '{"unitId":"cut');
    await written;
  }
  const lines = readFileSync(file, 'utf8').split('\n');
  expect(lines.flatMap((line) => line.match(/^{"unitId":"(u\d+)"}$/)?.[1] ?? [])).toEqual(ids);
});

test('OpenTelemetry gets each event and count once, whichever of the two throws', async () => {
  const [events, counts] = [[], []];
  const failingAt = (failing, taken) => {
    let calls = 0;
    return (each) => {
      if (++calls === failing) throw new Error('busy');
      taken.push(each);
    };
  };
  const sink = openTelemetrySink({
    logger: { emit: failingAt(3, events) },
    meter: { createCounter: () => ({ add: failingAt(6, counts) }) },
  });
  const { features } = await memoryClient({});
  const recorder = recordEvaluations(features, { sinks: [sink], include: { unitIds: true } });
  for (const userId of IDS) features.forContext({ userId }).track('purchase');
  await recorder.flush();
  expect(events.map(({ attributes }) => attributes['feature_flag.context.id'])).toEqual(IDS);
  expect([counts.length, recorder.status().sinks[0].written]).toEqual([10, 10]);
});

test('an object store is sent again only the day that failed, under the same key', async () => {
  const keys = [];
  const sink = objectStoreSink({
    async upload({ key }) {
      if (keys.push(key) === 2) throw new Error('busy');
    },
  });
  const batch = [{ time: '2027-01-09T23:59:59.000Z' }, { time: '2027-01-10T00:00:00.000Z' }];
  await expect(sink.write(batch)).rejects.toThrow('busy');
  await sink.write(batch);
  expect(keys).toEqual([expect.stringContaining('date=2027-01-09'), keys[1], keys[1]]);
});
