import { setImmediate as nextTurn } from 'node:timers/promises';
import { getOwn } from '@headgate/core/internal';
import { COLUMNS, type TelemetryRecord } from '../record.ts';

const TYPES = {
  INTEGER: 'INT32',
  VARCHAR: 'STRING',
  TIMESTAMP: 'TIMESTAMP',
  DOUBLE: 'DOUBLE',
  BOOLEAN: 'BOOLEAN',
} as const;

/** Encoding is synchronous, so requests get a turn after each group of this many rows. */
const ROWS_AT_ONCE = 1000;

export async function toParquet(records: readonly TelemetryRecord[]): Promise<Uint8Array> {
  const { ByteWriter, ParquetWriter, schemaFromColumnData } = await import('hyparquet-writer');
  const columnsOf = (
    rows: readonly TelemetryRecord[],
  ): { name: string; type: (typeof TYPES)[keyof typeof TYPES]; nullable: true; data: unknown[] }[] =>
    Object.entries(COLUMNS).map(([name, type]) => ({
      name,
      type: TYPES[type],
      nullable: true,
      data: rows.map((row) => (type === 'TIMESTAMP' ? new Date(row.time) : (getOwn(row, name) ?? null))),
    }));
  const writer = new ByteWriter();
  const file = new ParquetWriter({ writer, schema: schemaFromColumnData({ columnData: columnsOf([]) }) });
  for (let start = 0; start < records.length; start += ROWS_AT_ONCE) {
    await file.write({
      columnData: columnsOf(records.slice(start, start + ROWS_AT_ONCE)),
      rowGroupSize: ROWS_AT_ONCE,
    });
    await nextTurn();
  }
  await file.finish();
  return new Uint8Array(writer.getBuffer());
}
