/**
 * A tag that builds URLs under `baseUrl`, with each inserted value percent-encoded.
 *
 * @example
 * endpoint('https://flags.example/live/')`/scopes/${scope}/configs`
 */
export function endpoint(baseUrl: string | URL): (parts: TemplateStringsArray, ...values: string[]) => URL {
  const base = new URL(baseUrl);
  base.search = '';
  base.hash = '';
  const root = base.href.replace(/\/+$/, '');
  return (parts, ...values) => new URL(root + String.raw({ raw: parts }, ...values.map(encodeURIComponent)));
}
