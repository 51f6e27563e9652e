/**
 * A whole response, for an adapter to send on top of the headers that earlier middleware set.
 * @internal
 */
export interface Answer {
  readonly status: number;
  /** `undefined` removes the header. */
  readonly headers: Readonly<Record<string, string | undefined>>;
  readonly body: string;
}

/** An answer that no cache keeps. CDNs rank their own headers above `Cache-Control`, so those go too. */
export function uncachedAnswer(
  status: number,
  type: string,
  body: string,
  retryAfterSeconds?: number,
): Answer {
  return {
    status,
    headers: {
      'content-type': `${type}; charset=utf-8`,
      'cache-control': 'no-store',
      'retry-after': retryAfterSeconds?.toString(),
      'cdn-cache-control': undefined,
      'cloudflare-cdn-cache-control': undefined,
      'surrogate-control': undefined,
      'x-accel-expires': undefined,
      expires: undefined,
      etag: undefined,
      'last-modified': undefined,
    },
    body,
  };
}
