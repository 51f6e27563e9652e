import { createHash } from 'node:crypto';
import { type Context, HeadgateError } from '@headgate/core';
import { getOwn } from '@headgate/core/internal';

export const CONTEXT_KEY: RegExp = /^[A-Za-z_][\w.-]*$/;
const MAX_CONTEXT_BYTES = 8192;
const PLAIN_ENTITY_ID = /^(?! )[ -~]{1,2048}(?<! )$/;

const unsendable = (cause: string): HeadgateError =>
  new HeadgateError('invalid_context', `the context cannot be sent to AppConfig: ${cause}`);

/** A JSON scalar in ASCII, so that no value can end its pair or its header. */
function quote(key: string, value: unknown): string {
  if (typeof value === 'boolean' || typeof value === 'bigint' || Number.isFinite(value)) return String(value);
  if (typeof value !== 'string') throw unsendable(`"${key}" must be text, a boolean or a finite number`);
  return JSON.stringify(value).replace(
    /[\u007f-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** An id that a header cannot carry goes as its hash, which is just as stable. */
function entityId(id: unknown): string | undefined {
  const text = String(id ?? '');
  if (text === '') return undefined;
  return PLAIN_ENTITY_ID.test(text) ? text : createHash('sha256').update(text).digest('hex');
}

/** Refuses what it cannot send: leaving an attribute out could satisfy a rule that it was meant to fail. */
export function contextHeaders(context: Context, userIdKey: string): Record<string, string | undefined> {
  const attributes = new Map<string, unknown>(Object.entries(context));
  const userId = getOwn(context, 'userId') ?? getOwn(context, userIdKey) ?? undefined;
  attributes.delete('hierarchy');
  attributes.delete('userId');
  attributes.set(userIdKey, userId);
  const pairs: string[] = [];
  for (const [key, value] of attributes) {
    if (value === undefined) continue;
    // The name is not shown, as it may come from a caller.
    if (!CONTEXT_KEY.test(key))
      throw unsendable('a name must be a letter or "_", then letters, digits, "_", "." or "-"');
    pairs.push(`${key}=${quote(key, value)}`);
  }
  const header = pairs.join(', ');
  if (header.length > MAX_CONTEXT_BYTES) throw unsendable(`it is larger than ${MAX_CONTEXT_BYTES} bytes`);
  return { context: header || undefined, 'entity-id': entityId(userId) };
}
