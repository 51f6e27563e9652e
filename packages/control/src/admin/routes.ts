import { type Context, type FlagDefinition, HeadgateError } from '@headgate/core';
import {
  clientOn,
  type EndpointAnswer,
  type EndpointRequest,
  eventStream,
  getOwn,
  invalidOption,
  isRecord,
  jsonAnswer,
  messageOf,
  parseInstant,
  queryOf,
  withEtag,
} from '@headgate/core/internal';
import * as z from 'zod';
import { requireFlag } from '../edits/draft.ts';
import { EMPTY_REVISION, revisionOf, valueAt } from '../store/log-entry.ts';
import type { Store, WriteOptions, Written } from '../store/types.ts';
import type { Access } from './access.ts';
import type { LiveDocument } from './live-document.ts';
import { logPage } from './log-page.ts';
import { environmentFor, overviewOf } from './overview.ts';

export interface Call {
  readonly request: EndpointRequest;
  readonly access: Access;
  /** The key or id in the path. */
  readonly key: string;
  readonly body: unknown;
}

export interface Route {
  readonly writes?: boolean;
  answer(call: Call): Promise<EndpointAnswer>;
}

type Section = 'flags' | 'segments';

const text = z.string().optional();
const flag = z.boolean().optional();
const json = z.custom<unknown>((value) => value !== undefined, 'is required');

function fieldsOf<Shape extends z.ZodRawShape>(body: unknown, shape: Shape): z.output<z.ZodObject<Shape>> {
  const { data, error } = z.strictObject(shape).safeParse(body ?? {}, { jitless: true });
  if (!error) return data;
  throw new HeadgateError(
    'invalid_option',
    error.issues.map(({ path, message }) => [...path, message].join(': ')).join('; '),
  );
}

function writing<Shape extends z.ZodRawShape>(
  shape: Shape,
  write: (key: string, options: z.output<z.ZodObject<Shape>> & WriteOptions, call: Call) => Promise<Written>,
): Route {
  return {
    writes: true,
    async answer(call) {
      const { request, access, key, body } = call;
      const revision = request.header('if-match')?.replace(/^(W\/)?"|"$/g, '');
      const fields = fieldsOf(body, { ...shape, reason: text }) as z.output<z.ZodObject<Shape>>;
      const { entry = null, notes } = await write(
        key,
        { ...fields, actor: access.actor, revision: revision === '*' ? undefined : revision },
        call,
      );
      const only = entry?.changes.length === 1 ? entry.changes[0] : undefined;
      return jsonAnswer(
        only && only.before === undefined ? 201 : 200,
        { entry, notes },
        { etag: only && `"${revisionOf(only.after)}"` },
      );
    },
  };
}

/** Create, read, update and delete. */
function resource(store: Store, section: Section): [string, Route][] {
  const one = async ({ key, request }: Call): Promise<EndpointAnswer> => {
    const definition = valueAt((await store.read()).data, [section, key]);
    if (definition === undefined) throw new HeadgateError('not_found', `There is no "${key}" in ${section}`);
    return withEtag(
      request,
      revisionOf(definition),
      jsonAnswer(200, { key, revision: revisionOf(definition), definition }),
    );
  };
  const put = writing({ definition: json }, (key, { definition, ...options }, { request }) => {
    // With no If-Match, the write is based on there being no such key, so it can overwrite nothing unseen.
    const based =
      request.header('if-match') === undefined ? { ...options, revision: EMPTY_REVISION } : options;
    return section === 'flags'
      ? store.putFlag(key, definition as FlagDefinition, based)
      : store.putSegment(key, definition as never, based);
  });
  return [
    [
      `GET ${section}`,
      { answer: async () => jsonAnswer(200, getOwn((await store.read()).data, section) ?? {}) },
    ],
    [`GET ${section}/*`, { answer: one }],
    [`PUT ${section}/*`, put],
    [
      `DELETE ${section}/*`,
      writing({}, (key, options) =>
        section === 'flags' ? store.archive(key, options) : store.deleteSegment(key, options),
      ),
    ],
  ];
}

/** The admin API, by method and path under `api/`. A `*` stands for a key or id. */
export function routesOf(store: Store, live: LiveDocument, maintenanceFlag: string): Map<string, Route> {
  async function overview({ request, access }: Call): Promise<EndpointAnswer> {
    return jsonAnswer(200, {
      access,
      ...(await overviewOf(store, queryOf(request).get('environment') ?? undefined, maintenanceFlag)),
    });
  }

  async function document({ request }: Call): Promise<EndpointAnswer> {
    const served = await live.latest;
    if ('error' in served) throw new HeadgateError('unavailable', messageOf(served.error));
    return withEtag(
      request,
      served.revision,
      jsonAnswer(200, served.data, { link: '<events>; rel="monitor"' }),
    );
  }

  async function explain({ key, body }: Call): Promise<EndpointAnswer> {
    const {
      environment,
      context = {},
      at,
    } = fieldsOf(body, {
      environment: text,
      at: text,
      context: z.custom<Context>(isRecord, 'must be an object').optional(),
    });
    const now = at === undefined ? Date.now() : parseInstant(at);
    if (Number.isNaN(now)) throw invalidOption('at', 'an instant');
    const stored = await store.read();
    requireFlag(stored.document, key);
    const features = await clientOn(stored.document, environmentFor(stored, environment), key);
    return jsonAnswer(200, features.forContext(context, { at: now }).explain(key));
  }

  return new Map<string, Route>([
    ...resource(store, 'flags'),
    ...resource(store, 'segments'),
    ['GET overview', { answer: overview }],
    ['GET document', { answer: document }],
    ['GET events', { answer: async () => eventStream((sink) => live.subscribe(sink)) }],
    ['GET log', { answer: ({ request }) => logPage(store, request) }],
    ['POST flags/*/explain', { answer: explain }],
    ['POST flags/*/on', writing({ environment: text }, store.on)],
    ['POST flags/*/off', writing({ environment: text }, store.off)],
    [
      'POST flags/*/set',
      writing({ environment: text, value: json }, (key, { value, ...options }) =>
        store.set(key, value, options),
      ),
    ],
    [
      'POST flags/*/rollout',
      writing(
        { environment: text, percentage: z.number(), rule: text, on: flag, resetDefault: flag },
        (key, { percentage, ...options }) => store.rollout(key, percentage, options),
      ),
    ],
    [
      'POST maintenance',
      writing(
        { environment: text, on: z.boolean(), message: text, until: text, readOnly: flag },
        (_, { on, ...options }) => store.maintenance(on, { ...options, flag: maintenanceFlag }),
      ),
    ],
    ['POST log/*/revert', writing({ force: flag }, store.revert)],
  ]);
}
