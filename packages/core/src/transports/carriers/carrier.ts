import { pipeline, type Readable } from 'node:stream';

/** One request, as it is sent. A redirect makes another. */
export interface Hop {
  readonly origin: string;
  readonly path: string;
  readonly method: 'GET' | 'POST';
  readonly headers: Record<string, string>;
  readonly body: string | undefined;
}

export interface Arrival {
  readonly status: number;
  header(name: string): string | undefined;
  /** Starts to read the body, decompressed. */
  read(): AsyncIterable<Uint8Array>;
  discard(): void;
}

/** Sends one request, and follows no redirect. Resolves when the headers arrive. */
export type Carrier = (hop: Hop, signal: AbortSignal) => Promise<Arrival>;

/** A response whose body is a Node stream, as it came over the wire. */
export function arrivalOf(
  status: number,
  headers: Readonly<Record<string, string | string[] | undefined>>,
  body: Readable,
): Arrival {
  const header = (name: string): string | undefined => headers[name]?.toString();
  body.on('error', () => {});
  return {
    status,
    header,
    read() {
      const { createBrotliDecompress, createUnzip } = process.getBuiltinModule('node:zlib');
      const encoding = status === 304 ? undefined : header('content-encoding')?.toLowerCase();
      const decoder =
        encoding === 'br' ? createBrotliDecompress() : /gzip|deflate/.test(encoding ?? '') && createUnzip();
      return decoder ? pipeline(body, decoder, () => {}) : body;
    },
    discard: () => void body.destroy(),
  };
}
