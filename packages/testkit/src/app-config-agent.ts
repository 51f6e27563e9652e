import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

export type AgentContext = Readonly<Record<string, string | number | boolean>>;

export interface AgentFlag {
  readonly enabled: boolean;
  readonly _variant?: string;
  readonly [attribute: string]: unknown;
}

/** A function stands for a multi-variant flag's rules, and names its `_variant`. */
export type AgentFlags = Readonly<Record<string, AgentFlag | ((context: AgentContext) => AgentFlag)>>;

export interface AgentOptions {
  readonly application: string;
  readonly environment: string;
  readonly profile: string;
  readonly flags: AgentFlags;
  readonly accessToken?: string;
}

export interface AppConfigAgent {
  /** Replaces the flags, under a new version. */
  deploy(flags: AgentFlags): void;
  /** Answers one request. In a test, give it to `standIn`. */
  respond(request: { url: URL; headers: IncomingHttpHeaders }, response: ServerResponse): void;
  /** Serves on loopback, with no need of a test runner. */
  listen(port?: number): Promise<{ url: string; close(): Promise<void> }>;
}

/** Reads a `Context` header. Undefined if any of it is malformed, or a key is repeated. */
export function parseContext(header: string): AgentContext | undefined {
  const pair = /([A-Za-z_][\w.-]*)=("(?:[^"\\]|\\.)*"|[^,"]*)(?:, *|$)/y;
  const context = new Map<string, AgentContext[string]>();
  while (pair.lastIndex < header.length) {
    const [, key, text = ''] = pair.exec(header) ?? [];
    if (key === undefined || context.has(key)) return undefined;
    try {
      context.set(key, JSON.parse(text));
    } catch {
      if (text.startsWith('"')) return undefined;
      context.set(key, text);
    }
  }
  return Object.fromEntries(context);
}

/** A stand-in for the AWS AppConfig Agent, serving one feature-flag profile. */
export function appConfigAgent(options: AgentOptions): AppConfigAgent {
  const [application, environment, profile] = [options.application, options.environment, options.profile].map(
    encodeURIComponent,
  );
  const path = `/applications/${application}/environments/${environment}/configurations/${profile}`;
  let { flags } = options;
  let version = 1;

  function answer(url: URL, headers: IncomingHttpHeaders): [status: number, body: unknown] {
    if (options.accessToken && headers.authorization !== `Bearer ${options.accessToken}`)
      return [401, { Message: 'Unauthorized' }];
    if (url.pathname !== path) return [404, { Message: 'No such configuration' }];
    const context = parseContext(String(headers.context ?? ''));
    if (!context) return [400, { Message: 'Malformed context' }];
    const selected = url.searchParams.getAll('flag');
    const missing = selected.find((key) => !Object.hasOwn(flags, key));
    if (missing !== undefined)
      return [
        400,
        { Reason: 'InvalidParameters', Details: { Value: { [missing]: { Problem: 'NoSuchFlag' } } } },
      ];
    const served = Object.entries(flags)
      .filter(([key]) => selected.length === 0 || selected.includes(key))
      .map(([key, flag]) => [key, typeof flag === 'function' ? flag(context) : flag] as const);
    return [200, selected.length === 1 ? served[0]?.[1] : Object.fromEntries(served)];
  }

  const respond: AppConfigAgent['respond'] = ({ url, headers }, response) => {
    const [status, body] = answer(url, headers);
    response.writeHead(status, { 'content-type': 'application/json', 'configuration-version': version });
    response.end(JSON.stringify(body));
  };

  return {
    respond,
    deploy(next) {
      flags = next;
      version++;
    },
    async listen(port = 0) {
      const server = createServer(({ url, headers }, response) =>
        respond({ url: new URL(`http://127.0.0.1${url}`), headers }, response),
      );
      await once(server.listen(port, '127.0.0.1'), 'listening');
      return {
        url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
        async close() {
          const closed = once(server.close(), 'close');
          server.closeAllConnections();
          await closed;
        },
      };
    },
  };
}
