import type { Context } from '@headgate/core';
import { getOwn } from '@headgate/core/internal';

/** The context's `userId`, else its `id`, as Flagify calls it. Empty for an anonymous caller. */
export function userIdOf(context: Context): string {
  const id = getOwn(context, 'userId') ?? getOwn(context, 'id');
  return typeof id === 'string' || typeof id === 'number' || typeof id === 'bigint' ? String(id) : '';
}

/** The body of an evaluation request, which repeats the id among the attributes. */
export function evaluationBody(context: Context): { userId: string; attributes: Record<string, unknown> } {
  const userId = userIdOf(context);
  return { userId, attributes: { ...context, userId: undefined, id: userId || undefined } };
}
