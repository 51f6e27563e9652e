import type { Context } from '@headgate/core';
import { getOwn } from '@headgate/core/internal';

/** FeatBit's attributes are all text, and its server reads a missing one as empty. */
function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  return typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint'
    ? String(value)
    : '';
}

/** Empty for an anonymous caller. */
export function keyOf(context: Context): string {
  return (
    textOf(getOwn(context, 'userId')) || textOf(getOwn(context, 'keyId')) || textOf(getOwn(context, 'key'))
  );
}

export function attributeReader(property: string): (context: Context) => string {
  return property === 'keyId' ? keyOf : (context) => textOf(getOwn(context, property));
}
