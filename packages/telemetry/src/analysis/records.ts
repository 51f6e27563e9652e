import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HeadgateError } from '@headgate/core';
import { didYouMean, messageOf } from '@headgate/core/internal';
import { COLUMNS, RECORD_VERSION } from '../record.ts';
import { type Finding, finding } from './findings.ts';
import { prepare, type RecordFile } from './record-file.ts';

export interface Records {
  readonly environment: string;
  /** Of the records that are in view, as ISO instants. Null if there are none. */
  readonly period: { readonly from: string; readonly until: string } | null;
  readonly findings: readonly Finding[];
  /** Counts must be cast to DOUBLE, or they come back as text. */
  select<Row>(sql: string, ...values: (string | number)[]): Promise<Row[]>;
  close(): void;
}

export interface Selection {
  /** The environment to look at, given those that the records have. */
  chooseEnvironment(found: readonly string[]): string;
  readonly flag?: string | undefined;
  /** Epoch milliseconds. */
  readonly since?: number | undefined;
  readonly until?: number | undefined;
}

/** What the queries read. Leaving the rest out saves most of the memory. */
const LOADED = [
  'version',
  'type',
  'time',
  'environment',
  'unit',
  'unitType',
  'sampleRate',
  'flag',
  'enabled',
  'variant',
  'reason',
  'rule',
  'split',
  'served',
  'name',
  'value',
] as const;
const IS_RECORD = `coalesce(version = ${RECORD_VERSION} AND time IS NOT NULL AND environment IS NOT NULL AND (type = 'decision' AND flag IS NOT NULL OR type = 'outcome' AND name IS NOT NULL), false)`;

export const isoOf = (column: string): string => `strftime(${column}, '%Y-%m-%dT%H:%M:%S.%gZ')`;

async function connect(): Promise<Pick<Records, 'select' | 'close'>> {
  const { DuckDBInstance } = await import('@duckdb/node-api').catch((error: unknown) => {
    throw new HeadgateError(
      'missing_duckdb',
      `Analysis needs DuckDB. Run: npm install --save-dev @duckdb/node-api (${messageOf(error).split('\n')[0]})`,
    );
  });
  const settings = {
    autoinstall_known_extensions: 'false',
    autoload_known_extensions: 'false',
    preserve_insertion_order: 'false',
    temp_directory: join(tmpdir(), `headgate-duckdb-${process.pid}`),
  };
  const instance = await DuckDBInstance.create(':memory:', settings);
  const connection = await instance.connect();
  return {
    select: async <Row>(sql: string, ...values: (string | number)[]) =>
      (await connection.runAndReadAll(sql, values)).getRowObjectsJson() as Row[],
    close() {
      connection.closeSync();
      instance.closeSync();
    },
  };
}

async function load(
  { select }: Pick<Records, 'select'>,
  files: readonly RecordFile[],
  scratch: string,
): Promise<Finding[]> {
  await select(
    `CREATE TABLE records (file INTEGER, ${LOADED.map((name) => `"${name}" ${COLUMNS[name]}`).join()})`,
  );
  // A cast straight to TIMESTAMP would drop the offset of a text, and put Parquet's instants in the machine's zone.
  await select("SET TimeZone = 'UTC'");
  const casts = LOADED.map(
    (name) => `TRY_CAST("${name}" AS ${name === 'time' ? 'TIMESTAMPTZ' : COLUMNS[name]})`,
  ).join();
  const asJson = `read_json($2, format = 'newline_delimited', ignore_errors = true, hive_partitioning = false, columns = {${LOADED.map((name) => `"${name}": 'VARCHAR'`).join()}})`;
  const openEnded = new Set<number>();
  for (const [index, file] of files.entries()) {
    const { path: readable, isParquet, isOpenEnded } = await prepare(file.path, scratch);
    if (isOpenEnded) openEnded.add(index);
    // DuckDB reads a path as a pattern.
    const path = readable.replace(/[*?[]/g, '[$&]');
    await select(
      `INSERT INTO records SELECT $1, ${casts} FROM ${isParquet ? 'read_parquet($2, hive_partitioning = false)' : asJson}`,
      index,
      path,
    ).catch((error: unknown) => {
      throw new HeadgateError(
        'unreadable',
        `${file.shown} cannot be read as records: ${messageOf(error).split('\n')[0]}`,
      );
    });
  }
  const skipped = await select<{ file: number; lines: number }>(
    `SELECT file, count(*)::DOUBLE AS lines FROM records WHERE NOT ${IS_RECORD} GROUP BY file ORDER BY file`,
  );
  await select(`DELETE FROM records WHERE NOT ${IS_RECORD}`);
  return skipped.flatMap(({ file, lines }) => {
    const others = lines - Number(openEnded.has(file));
    return [
      ...(openEnded.has(file)
        ? [finding('cut_off_line', `the last line of ${files[file]?.shown} is cut off`)]
        : []),
      ...(others > 0
        ? [
            finding(
              'skipped_lines',
              `${files[file]?.shown} has lines that are not records of version ${RECORD_VERSION}: ${others}`,
            ),
          ]
        : []),
    ];
  });
}

/**
 * Loads JSON Lines and Parquet files into an in-memory database. The caller closes it.
 * @internal
 */
export async function openRecords(
  files: readonly RecordFile[],
  { chooseEnvironment, flag, since, until }: Selection,
): Promise<Records> {
  const database = await connect();
  try {
    const { select } = database;
    const scratch = await mkdtemp(join(tmpdir(), 'headgate-'));
    const findings = await load(database, files, scratch).finally(() =>
      rm(scratch, { recursive: true, force: true }),
    );
    const found = await select<{ environment: string }>(
      'SELECT DISTINCT environment FROM records ORDER BY 1',
    );
    const environment = chooseEnvironment(found.map((row) => row.environment));
    await select('DELETE FROM records WHERE environment != $1', environment);
    if (since !== undefined)
      await select('DELETE FROM records WHERE epoch_ms(time) < $1::DOUBLE', String(since));
    if (until !== undefined)
      await select('DELETE FROM records WHERE epoch_ms(time) >= $1::DOUBLE', String(until));
    const [period = null] = await select<NonNullable<Records['period']>>(
      `SELECT ${isoOf('min(time)')} AS "from", ${isoOf('max(time)')} AS until FROM records HAVING count(*) > 0`,
    );
    if (period === null) findings.push(finding('no_records', `there are no records for ${environment}`));
    else if (flag !== undefined) {
      const keys = (
        await select<{ flag: string }>("SELECT DISTINCT flag FROM records WHERE type = 'decision' ORDER BY 1")
      ).map((row) => row.flag);
      if (!keys.includes(flag))
        findings.push(finding('no_records', `there are no decisions of "${flag}"${didYouMean(flag, keys)}`));
      await select("DELETE FROM records WHERE type = 'decision' AND flag != $1", flag);
    }
    await select(
      "CREATE VIEW decisions AS SELECT *, coalesce(variant, enabled::VARCHAR) AS arm FROM records WHERE type = 'decision'",
    );
    await select("CREATE VIEW outcomes AS FROM records WHERE type = 'outcome'");
    return { ...database, environment, period, findings };
  } catch (error) {
    database.close();
    throw error;
  }
}
