import { type JsonObject, toJson } from '../base/json.ts';
import { constantFlag } from '../evaluation/compiled-flag.ts';
import { outcome } from '../evaluation/decision.ts';
import type { Dialect, Source } from './source.ts';

/** Plain values by key. Unlike in a document, an object is a value here, not a definition. */
const valuesDialect: Dialect = {
  open: () => (data) => ({
    flags: new Map(
      Object.entries(toJson(data, ['fallbacks']) as JsonObject).map(([key, value]) => [
        key,
        constantFlag(outcome('static', value), {
          off: outcome('disabled', typeof value === 'boolean' ? false : value),
        }),
      ]),
    ),
  }),
};

export function fallbacksSource(values: object): Source {
  return { name: 'fallbacks', dialect: valuesDialect, start: (feed) => void feed.update(values) };
}
