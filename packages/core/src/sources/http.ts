import { invalidOption, messageOf } from '../base/errors.ts';
import { is, type OptionTable, readOptions } from '../base/options.ts';
import { isWorkerd } from '../base/runtime.ts';
import { DocumentReader } from '../formats/document-reader.ts';
import { decodeText, formatOf } from '../formats/parse.ts';
import type { Format } from '../formats/readers.ts';
import { atWork, prepareUpdate } from '../snapshot/slices.ts';
import type { Source } from '../snapshot/source.ts';
import type { Reply } from '../transports/http-client.ts';
import { network } from '../transports/network.ts';
import { NETWORK_OPTIONS, type NetworkOptions, requireUrl } from '../transports/options.ts';

/** What `httpSource` takes. */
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

function readHeaders(option: string, given: unknown): Record<string, string> {
  const { validateHeaderName, validateHeaderValue } = process.getBuiltinModule('node:http');
  const headers: Record<string, string> = is.object(option, given);
  for (const [name, value] of Object.entries(headers)) {
    try {
      validateHeaderName(name);
      validateHeaderValue(name, value);
    } catch {
      throw invalidOption(`headers.${name}`, 'a valid header, set to text on one line');
    }
  }
  return { ...headers };
}

const OPTIONS: OptionTable<HttpSourceOptions> = {
  ...NETWORK_OPTIONS,
  url: { required: requireUrl },
  headers: is.orNull(readHeaders),
  pollIntervalMs: is.duration(),
  stream: is.unchecked,
  name: is.text,
};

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
  const given = readOptions('httpSource', options, OPTIONS);
  const url = new URL(given.url);
  const { headers = {}, pollIntervalMs = 10_000, stream = true, name = `http:${url.host}` } = given;
  // Short values, such as a version, are no secrets, and would garble the messages that they were struck from.
  const credentials = Object.values(headers).map((value) =>
    String(value).replace(/^(Bearer|Basic|token) /i, ''),
  );
  const secrets = [...credentials, ...url.searchParams.values(), url.password].filter(
    (each) => each.length >= 6,
  );
  const connect = network(options, secrets);

  return {
    name,
    identity: url.origin + url.pathname + url.search,
    start(feed) {
      const transports = connect(feed);
      const reader = new DocumentReader(name, () => atWork(feed));
      let following = !stream || isWorkerd;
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
        atWork(feed);
        const { data, origin, fault } = await reader.read(text, formatFor(reply, url, text));
        if (fault) throw fault;
        await prepareUpdate(feed, data, origin);
        const isAccepted = feed.update(data, origin);
        if (!isAccepted) reader.forget();
        return isAccepted;
      });
      return poller;
    },
  };
}
