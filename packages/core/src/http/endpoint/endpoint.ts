import { types } from 'node:util';
import { HeadgateError, invalidOption } from '../../base/errors.ts';
import { type Answer, uncachedAnswer } from '../answer.ts';

/** A request to an endpoint, in any framework. */
export interface EndpointRequest<Native = unknown> {
  readonly method: string;
  /** The whole path and query, as they arrived. */
  readonly url: string;
  /** From where the endpoint is mounted, with no query, and still percent-encoded. */
  readonly path: string;
  readonly address: string | undefined;
  readonly featureConfig: unknown;
  /** The framework's own request or context. */
  readonly native: Native;
  header(name: string): string | undefined;
  /** The bytes of the body, or what a body parser of the app has already made of them. */
  body(): AsyncIterable<Uint8Array> | { readonly parsed: unknown };
}

/** A whole response of an endpoint, whose body may be a stream. */
export interface EndpointAnswer extends Omit<Answer, 'body'> {
  readonly body: string | ReadableStream<Uint8Array>;
}

/** Routes that are written once, and that `mount` of any adapter serves. */
export interface Endpoint<Native = unknown> {
  /** Maintenance lets its requests through. It must then answer every request under its mount path. */
  readonly servesDuringMaintenance?: boolean;
  /** Undefined leaves the request to the app. */
  answer(request: EndpointRequest<Native>): Promise<EndpointAnswer | undefined>;
}

/** @internal */
export function checkEndpoint(endpoint: Endpoint<never>): void {
  if (typeof endpoint?.answer !== 'function')
    throw invalidOption('endpoint', 'an endpoint, such as controlPanel(…)');
}

/** @internal */
export function jsonAnswer(status: number, value: unknown, headers: Answer['headers'] = {}): Answer {
  const answer = uncachedAnswer(status, 'application/json', JSON.stringify(value));
  return { ...answer, headers: { ...answer.headers, 'x-content-type-options': 'nosniff', ...headers } };
}

/**
 * `answer` with an ETag, or 304 if the caller has that one.
 * @internal
 */
export function withEtag(request: EndpointRequest, tag: string, answer: Answer): Answer {
  const etag = `"${tag}"`;
  const known = request
    .header('if-none-match')
    ?.split(',')
    .some((each) => each.trim().replace(/^W\//, '') === etag);
  return {
    status: known ? 304 : answer.status,
    headers: { ...answer.headers, etag },
    body: known ? '' : answer.body,
  };
}

/** @internal */
export function queryOf({ url }: EndpointRequest): URLSearchParams {
  return new URLSearchParams(/\?([^#]*)/.exec(url)?.[1]);
}

/**
 * The decoded parts of the path. Undefined if one is badly encoded.
 * @internal
 */
export function pathPartsOf({ path }: EndpointRequest): string[] | undefined {
  try {
    return path.split('/').filter(Boolean).map(decodeURIComponent);
  } catch {
    return undefined;
  }
}

/**
 * The body as JSON; undefined if it is empty. Throws with the code `too_large` or `syntax`.
 * @internal
 */
export async function readJson(request: EndpointRequest, maxBytes: number): Promise<unknown> {
  const body = request.body();
  const tooLarge = new HeadgateError('too_large', `The body is larger than ${maxBytes} bytes`);
  const chunks: Uint8Array[] = [];
  let size = 0;
  if (Number(request.header('content-length')) > maxBytes) throw tooLarge;
  if (!('parsed' in body)) {
    for await (const chunk of body) {
      size += chunk.length;
      if (size > maxBytes) throw tooLarge;
      chunks.push(chunk);
    }
  } else if (typeof body.parsed === 'string' || types.isUint8Array(body.parsed))
    chunks.push(Buffer.from(body.parsed));
  else return body.parsed;
  const text = new TextDecoder().decode(Buffer.concat(chunks));
  try {
    return text === '' ? undefined : JSON.parse(text);
  } catch {
    throw new HeadgateError('syntax', 'The body is not JSON');
  }
}
