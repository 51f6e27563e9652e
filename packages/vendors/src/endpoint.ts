import { requireUrl } from '@headgate/core/internal';

/**
 * Checks `baseUrl`, and gives a tag that builds URLs under it, with each inserted value percent-encoded.
 *
 * @example
 * endpoint('https://flags.example/live/')`/scopes/${scope}/configs`
 */
export function endpoint(baseUrl: unknown): (parts: TemplateStringsArray, ...values: string[]) => URL {
  const base = requireUrl('baseUrl', baseUrl);
  base.search = '';
  base.hash = '';
  const root = base.href.replace(/\/+$/, '');
  return (parts, ...values) => new URL(root + String.raw({ raw: parts }, ...values.map(encodeURIComponent)));
}
