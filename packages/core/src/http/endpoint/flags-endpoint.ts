import { readOptions } from '../../base/options.ts';
import { requestFeaturesOf } from '../../client/request-features.ts';
import type { Outcome } from '../../evaluation/decision.ts';
import { type Endpoint, jsonAnswer, pathPartsOf, queryOf } from './endpoint.ts';
import { VISIBLE_FLAGS_OPTIONS, VisibleFlags, type VisibleFlagsOptions } from './visible-flags.ts';

/** What `flagsEndpoint` takes. */
export type FlagsEndpointOptions = VisibleFlagsOptions;

/** No rule's id and no reason: they would tell of the targeting. */
const shown = ({ value = null, enabled, variant }: Outcome): object => ({ value, enabled, variant });

/**
 * `GET /?flags=a,b` and `GET /:key`, for the request's own context. Nothing that the caller sends joins it.
 * @internal
 */
export function createFlagsEndpoint(options: FlagsEndpointOptions = {}): Endpoint {
  const visible = new VisibleFlags(readOptions('flagsEndpoint', options, VISIBLE_FLAGS_OPTIONS));
  return {
    async answer(request) {
      const parts = pathPartsOf(request);
      if (parts === undefined || parts.length > 1 || !/^(GET|HEAD)$/.test(request.method)) return undefined;
      const features = requestFeaturesOf(request.featureConfig, 'flagsEndpoint');
      const asked = queryOf(request)
        .getAll('flags')
        .flatMap((list) => list.split(',').map((key) => key.trim()));
      const decided = await visible.decide(
        features,
        parts.length > 0 ? parts : asked.length > 0 ? asked : undefined,
      );
      if (parts.length === 0)
        return jsonAnswer(200, {
          flags: Object.fromEntries(decided.map(([key, served]) => [key, shown(served)])),
        });
      const [key, served] = decided[0] ?? [];
      return served
        ? jsonAnswer(200, { key, ...shown(served) })
        : jsonAnswer(404, { code: 'not_found', message: 'There is no such flag' });
    },
  };
}
