import { type AttributeKind, attributeUses, type CheckedDocument, type Flag } from '@headgate/core/internal';

/** An attribute that flags read, or an object on the way to one. */
export interface Attribute {
  readonly kinds: Set<AttributeKind>;
  readonly flags: Set<string>;
  readonly inner: Map<string, Attribute>;
}

/** The attributes that these flags read. A dotted field is a path. */
export function contextShape(
  definitions: ReadonlyMap<string, readonly Flag[]>,
  segments: CheckedDocument['segments'],
): Attribute {
  const empty = (): Attribute => ({ kinds: new Set(), flags: new Set(), inner: new Map() });
  const root = empty();
  for (const [key, flags] of definitions) {
    for (const { field, kind } of flags.flatMap((flag) => attributeUses(flag, segments))) {
      const leaf = field
        .split('.')
        .reduce(
          ({ inner }, name) => inner.get(name) ?? (inner.set(name, empty()).get(name) as Attribute),
          root,
        );
      leaf.kinds.add(kind);
      leaf.flags.add(key);
    }
  }
  return root;
}

export const sortedInner = ({ inner }: Attribute): [string, Attribute][] =>
  [...inner].sort(([a], [b]) => (a < b ? -1 : 1));

/** The kinds that say something of an attribute's type. Any id will do as a unit, so a comparison says more. */
export function tellingKinds({ kinds }: Attribute): AttributeKind[] {
  const typed = [...kinds].filter((kind) => kind !== 'anything').sort();
  return typed.length > 1 ? typed.filter((kind) => kind !== 'unit') : typed;
}
