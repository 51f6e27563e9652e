import { extname } from 'node:path';
import { type Answer, type EndpointRequest, getOwn, pathOf, withEtag } from '@headgate/core/internal';
import { revisionOf } from '../store/log-entry.ts';

const TYPES = new Map([
  ['.html', 'text/html'],
  ['.js', 'text/javascript'],
  ['.css', 'text/css'],
  ['.svg', 'image/svg+xml'],
]);

/** A file of the panel. They hold no flags, so anyone may fetch them. */
export async function assetAnswer(
  request: EndpointRequest,
  name: string | undefined,
): Promise<Answer | undefined> {
  const path = pathOf(request.url);
  // The page finds its files and the API by relative URLs, which also work behind a proxy that adds a prefix.
  if (name === undefined && !path.endsWith('/'))
    return { status: 308, headers: { location: `./${path.slice(path.lastIndexOf('/') + 1)}/` }, body: '' };
  const { PANEL_FILES } = await import('./panel-files.ts');
  const file = name ?? 'index.html';
  const body = getOwn(PANEL_FILES, file);
  const type = TYPES.get(extname(file));
  if (typeof body !== 'string' || type === undefined) return undefined;
  return withEtag(request, revisionOf(body), {
    status: 200,
    headers: { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-cache' },
    body,
  });
}
