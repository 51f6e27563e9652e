import { createHash } from 'node:crypto';
import {
  type Endpoint,
  type EndpointAnswer,
  type EndpointRequest,
  eventStream,
  getOwn,
  isListOf,
  isRecord,
  isText,
  jsonAnswer,
  messageOf,
  mustBe,
  type OptionTable,
  type Outcome,
  pathOf,
  pathPartsOf,
  type RequestFeatures,
  readJson,
  readOptions,
  requestFeaturesOf,
  toJson,
  VISIBLE_FLAGS_OPTIONS,
  VisibleFlags,
  type VisibleFlagsOptions,
  withEtag,
} from '@headgate/core/internal';
import { admissible } from './caller-context.ts';
import { toTheirReason } from './translation.ts';

/** What `ofrepEndpoint` takes. */
export interface OfrepEndpointOptions extends VisibleFlagsOptions {
  /** The only attributes that a caller may send. Default: any that the server's context does not name. */
  readonly accept?: readonly string[] | undefined;
  /** Event streams held open at once; more get 429. 0 offers none. Default: 10,000. */
  readonly maxStreams?: number | undefined;
}

const isRoot = (name: unknown): boolean => isText(name) && !/\.|^targetingKey$/.test(name);

const OPTIONS: OptionTable<OfrepEndpointOptions> = {
  ...VISIBLE_FLAGS_OPTIONS,
  accept: mustBe(
    'a list of top-level attributes: "org" for org.size, and "userId" for targetingKey',
    isListOf(isRoot),
  ),
  maxStreams: mustBe('a whole number', (value) => Number.isSafeInteger(value) && Number(value) >= 0),
};

const MAX_BODY_BYTES = 16 * 1024;
const EVALUATE = 'ofrep/v1/evaluate/flags';
const EVENTS = 'ofrep/v1/events';

function resultOf([key, { value, variant, reason }]: [string, Outcome]): object {
  if (reason === 'error')
    return { key, errorCode: 'GENERAL', errorDetails: 'The flag could not be evaluated' };
  return { key, value: value ?? undefined, variant, reason: toTheirReason(reason) };
}

/** Adds what the caller sent beneath the server's context. Gives the refusal, if it cannot be read. */
async function readContext(
  request: EndpointRequest,
  features: RequestFeatures,
  accept: OfrepEndpointOptions['accept'],
): Promise<object | undefined> {
  try {
    const body = (await readJson(request, MAX_BODY_BYTES)) ?? {};
    const sent = toJson(getOwn(body, 'context') ?? {});
    if (!isRecord(body) || !isRecord(sent))
      return { errorCode: 'INVALID_CONTEXT', errorDetails: '"context" must be an object' };
    features.setContext(admissible(sent, features.currentContext(), accept));
    return undefined;
  } catch (error) {
    return {
      errorCode: getOwn(error, 'code') === 'syntax' ? 'PARSE_ERROR' : 'INVALID_CONTEXT',
      errorDetails: messageOf(error),
    };
  }
}

/**
 * The OpenFeature Remote Evaluation Protocol for the `public` flags, for `mount` of any adapter.
 *
 * @example
 * app.use('/flags', mount(ofrepEndpoint())); // clients take the base URL /flags
 */
export function ofrepEndpoint(options: OfrepEndpointOptions = {}): Endpoint {
  const { accept, maxStreams = 10_000 } = readOptions('ofrepEndpoint', options, OPTIONS);
  const visible = new VisibleFlags(options);
  let streams = 0;

  /** A change to a private flag sends nothing, so that even its timing stays private. */
  function changes({ engine }: RequestFeatures): EndpointAnswer {
    if (streams >= maxStreams)
      return jsonAnswer(429, { errorDetails: 'Too many event streams' }, { 'retry-after': '30' });
    return eventStream((sink) => {
      const refetch = (): void => sink.send({ type: 'refetchEvaluation' });
      let shown = visible.keysIn(engine.snapshot);
      const stop = engine.changes.add(({ keys }) => {
        const before = shown;
        shown = visible.keysIn(engine.snapshot);
        if (keys.some((key) => before.has(key) || shown.has(key))) refetch();
      });
      streams++;
      // A flag may have changed between the client's fetch and now.
      refetch();
      return () => {
        streams--;
        stop();
      };
    });
  }

  async function evaluate(
    request: EndpointRequest,
    features: RequestFeatures,
    key: string | undefined,
  ): Promise<EndpointAnswer> {
    const refusal = await readContext(request, features, accept);
    if (refusal) return jsonAnswer(400, { key, ...refusal });
    const flags = (await visible.decide(features, key === undefined ? key : [key])).map(resultOf);
    if (key !== undefined) {
      const [result] = flags;
      return result
        ? jsonAnswer('errorCode' in result ? 500 : 200, result)
        : jsonAnswer(404, { key, errorCode: 'FLAG_NOT_FOUND', errorDetails: 'There is no such flag' });
    }
    const requestUri = pathOf(request.url)
      .replace(/^\/+/, '/')
      .replace(/evaluate\/flags\/?$/, 'events');
    const answer = jsonAnswer(
      200,
      { flags, eventStreams: maxStreams > 0 ? [{ type: 'sse', endpoint: { requestUri } }] : undefined },
      { 'access-control-expose-headers': 'ETag' },
    );
    // Of the answer itself: the same flags give another to other attributes, and at another time.
    return withEtag(
      request,
      createHash('sha256').update(answer.body).digest('base64url').slice(0, 22),
      answer,
    );
  }

  return {
    async answer(request) {
      const parts = pathPartsOf(request) ?? [];
      const features = (): RequestFeatures => requestFeaturesOf(request.featureConfig, 'ofrepEndpoint');
      if (request.method === 'GET' && parts.join('/') === EVENTS) return changes(features());
      if (request.method !== 'POST' || parts.slice(0, 4).join('/') !== EVALUATE) return undefined;
      return evaluate(request, features(), parts.slice(4).join('/') || undefined);
    },
  };
}
