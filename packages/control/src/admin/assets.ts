import { readdir, readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { type Answer, type EndpointRequest, pathOf, withEtag } from '@headgate/core/internal';
import { revisionOf } from '../store/log-entry.ts';

const FOLDER = new URL('../panel/', import.meta.url);
const TYPES = new Map([
  ['.html', 'text/html'],
  ['.js', 'text/javascript'],
  ['.css', 'text/css'],
  ['.svg', 'image/svg+xml'],
]);

/** A file of the panel. They hold no flags, so anyone may fetch them; `name` is only ever compared with the folder's list. */
export async function assetAnswer(
  request: EndpointRequest,
  name: string | undefined,
): Promise<Answer | undefined> {
  const path = pathOf(request.url);
  // The page finds its files and the API by relative URLs, which also work behind a proxy that adds a prefix.
  if (name === undefined && !path.endsWith('/'))
    return { status: 308, headers: { location: `./${path.slice(path.lastIndexOf('/') + 1)}/` }, body: '' };
  const file = (await readdir(FOLDER)).find((each) => each === (name ?? 'index.html'));
  const type = TYPES.get(extname(file ?? ''));
  if (file === undefined || type === undefined) return undefined;
  const body = await readFile(new URL(file, FOLDER), 'utf8');
  return withEtag(request, revisionOf(body), {
    status: 200,
    headers: { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-cache' },
    body,
  });
}
