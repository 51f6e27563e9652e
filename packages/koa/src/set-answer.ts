import { type EndpointAnswer, sendAnswer } from '@headgate/core/internal';
import type { Context } from 'koa';

export function setAnswer(ctx: Context, answer: EndpointAnswer): void {
  const { status, headers, body } = answer;
  if (typeof body !== 'string') {
    // Koa would report each reader who leaves an event stream as an error of the app.
    ctx.respond = false;
    sendAnswer(ctx.res, answer);
    return;
  }
  ctx.status = status;
  ctx.body = body;
  for (const [name, value] of Object.entries(headers)) {
    if (value === undefined) ctx.remove(name);
    else ctx.set(name, value);
  }
}
