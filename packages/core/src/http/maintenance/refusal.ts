import { messageOf } from '../../base/errors.ts';
import type { Log } from '../../base/log.ts';
import { type Answer, uncachedAnswer } from '../answer.ts';
import type { MaintenanceNotice, MaintenanceOptions, RequestReader } from './options.ts';
import { renderPage } from './page.ts';

/** Builds the writer of the 503: a page for a browser, a problem document (RFC 9457) for anything else. */
export function compileRefusal<Request>(
  { render, renderJson }: MaintenanceOptions<Request>,
  read: RequestReader<Request>,
): (notice: MaintenanceNotice, request: Request, log: Log) => Answer | Promise<Answer> {
  return (notice, request, log) => {
    const isPage = prefersHtml(read.header(request, 'accept') ?? '');
    const refuse = (type: string, body: string): Answer =>
      uncachedAnswer(503, type, body, notice.retryAfterSeconds);
    const standard = (): Answer =>
      isPage ? refuse('text/html', renderPage(notice)) : refuse('application/problem+json', problem(notice));
    const custom = isPage ? render : renderJson;
    if (!custom) return standard();

    return Promise.resolve()
      .then(() => custom(notice, request))
      .then((body) => {
        if (body === undefined) return standard();
        const text = isPage ? body : JSON.stringify(body);
        if (typeof text !== 'string') throw new TypeError(`it returned a value of type ${typeof body}`);
        return refuse(isPage ? 'text/html' : 'application/json', text);
      })
      .catch((error: unknown) => {
        const name = isPage ? 'render' : 'renderJson';
        log.once('error', `maintenanceMode sent its default answer, as ${name} failed: ${messageOf(error)}`);
        return standard();
      });
  };
}

function problem({ message, readOnly, retryAfterSeconds, until }: MaintenanceNotice): string {
  return JSON.stringify({
    type: 'about:blank',
    title: 'Service Unavailable',
    status: 503,
    detail: message,
    code: 'maintenance',
    readOnly,
    retryAfterSeconds,
    until,
  });
}

/** Whether HTML outranks JSON. The earlier wins a tie, except that a named type beats "anything". */
function prefersHtml(accept: string): boolean {
  let best = { isHtml: false, quality: 0 };
  let anything = 0;
  for (const range of accept.toLowerCase().split(',')) {
    const type = range.replace(/;.*/, '').trim();
    const quality = Number(/;\s*q=([\d.]+)/.exec(range)?.[1] ?? 1);
    const isHtml = type === 'text/html' || type === 'text/*';
    if (type === '*/*') anything = quality;
    else if ((isHtml || type.endsWith('json')) && quality > best.quality) best = { isHtml, quality };
  }
  return best.isHtml && best.quality >= anything;
}
