import { validateHeaderName, validateHeaderValue } from 'node:http';
import { checkDuration, invalidOption, messageOf } from '../base/errors.ts';
import { isRecord } from '../base/json.ts';
import { decodeText, type Format, formatOf, parseText } from '../formats/parse.ts';
import type { Source } from '../snapshot/source.ts';
import type { Reply } from '../transports/http-client.ts';
import { network } from '../transports/network.ts';
import { checkSourceOptions, type NetworkOptions, requireUrl } from '../transports/options.ts';

export interface HttpSourceOptions extends NetworkOptions {
  url: string | URL;
  headers?: Readonly<Record<string, string>>;
  /** 0 turns polling off. Default: 10,000. */
  pollIntervalMs?: number;
  /** Follow the event stream that the server offers, if it does. Default: true. */
  stream?: boolean;
  /** Default: `http:<host>`. The rest of a URL can hold a token, so it is never shown. */
  name?: string;
}

function checkHeaders(headers: Readonly<Record<string, string>>): void {
  if (!isRecord(headers)) throw invalidOption('headers', 'an object');
  for (const [name, value] of Object.entries(headers)) {
    try {
      validateHeaderName(name);
      validateHeaderValue(name, value);
    } catch {
      throw invalidOption(`headers.${name}`, 'a valid header, set to text on one line');
    }
  }
}

/** Object stores often call every file `text/plain` or `application/octet-stream`. */
function formatFor(reply: Reply, url: URL, text: string): Format {
  const [type] = /json|yaml|toml/.exec(reply.header('content-type')?.toLowerCase() ?? '') ?? [];
  return (type as Format | undefined) ?? formatOf(url.pathname) ?? (/^\s*[{<]/.test(text) ? 'json' : 'yaml');
}

/** The event stream in a `Link: <…>; rel="monitor"` header, if it is on the same origin. */
function offeredStream(reply: Reply, url: URL): URL | undefined {
  const link = reply
    .header('link')
    ?.split(/,\s*(?=<)/)
    .find((each) => /;\s*rel="?monitor\b/i.test(each));
  const target = /<([^>]*)>/.exec(link ?? '')?.[1];
  const offered = target !== undefined && URL.canParse(target, url.href) ? new URL(target, url) : undefined;
  return offered?.origin === url.origin ? offered : undefined;
}

/**
 * A flag document from a URL, polled with ETags, and fetched at once on an event where the server offers a stream.
 *
 * @example
 * httpSource({ url: 'https://flags.example/flags.json', headers: { authorization: `Bearer ${token}` } });
 */
export function httpSource(options: HttpSourceOptions): Source {
  const url = requireUrl('url', options?.url);
  const { pollIntervalMs = 10_000, stream = true, name = `http:${url.host}` } = options;
  checkHeaders(options.headers ?? {});
  checkDuration('pollIntervalMs', pollIntervalMs);
  const headers = { ...options.headers };
  // Short values, such as a version, are no secrets, and would garble the messages that they were struck from.
  const credentials = Object.values(headers).map((value) =>
    String(value).replace(/^(Bearer|Basic|token) /i, ''),
  );
  const secrets = [...credentials, ...url.searchParams.values(), url.password].filter(
    (each) => each.length >= 6,
  );
  checkSourceOptions('httpSource', options, ['url', 'headers', 'pollIntervalMs', 'stream', 'name']);
  const connect = network(options, secrets);

  return {
    name,
    identity: url.origin + url.pathname + url.search,
    start(feed) {
      const transports = connect(feed);
      let following = !stream;
      const poller = transports.pollUrl(pollIntervalMs, { url, headers }, async (reply) => {
        const events = following ? undefined : offeredStream(reply, url);
        if (events) {
          following = true;
          // Events are only cues. Flags come by polls alone, so an old answer can never replace a newer one.
          transports.stream({
            request: { url: events, headers },
            onOpen: poller.refresh,
            onEvent: poller.refresh,
            onDown: (error) =>
              feed.log.once('warn', `source "${name}" is reopening its event stream: ${messageOf(error)}`),
          });
        }
        const text = decodeText(reply.bytes, name);
        const { data, origin } = await parseText(text, formatFor(reply, url, text), name);
        return feed.update(data, origin);
      });
      return poller;
    },
  };
}
