// Finds the names that a flag or segment uses. It reads data that may be invalid, so that a dangling name
// is reported together with a flag's other mistakes.
import type { Path } from '../base/errors.ts';
import { getOwn, isRecord } from '../base/json.ts';
import { toText } from '../evaluation/attributes.ts';

export interface Reference {
  readonly name: string;
  readonly path: Path;
}

function itemsOf(parent: unknown, field: string, path: Path): [unknown, Path][] {
  const list = getOwn(parent, field);
  return Array.isArray(list) ? list.map((item, index) => [item, [...path, field, index]]) : [];
}

function named(parent: unknown, field: string, path: Path): Reference[] {
  const name = toText(getOwn(parent, field));
  return name ? [{ name, path: [...path, field] }] : [];
}

function keysOf(parent: unknown, field: string, path: Path): Reference[] {
  const table = getOwn(parent, field);
  return isRecord(table) ? Object.keys(table).map((name) => ({ name, path: [...path, field, name] })) : [];
}

export function environmentReferences(flag: unknown): Reference[] {
  return keysOf(flag, 'environments', []);
}

/** The segments named anywhere in a flag, rule, segment or condition. */
export function segmentReferences(part: unknown, path: Path = []): Reference[] {
  if (!isRecord(part)) return [];
  const inner: [unknown, Path][] = [
    ...['rules', 'conditions', 'all', 'any'].flatMap((field) => itemsOf(part, field, path)),
    ...keysOf(part, 'environments', path).map((each): [unknown, Path] => [
      getOwn(part.environments, each.name),
      each.path,
    ]),
    [getOwn(part, 'not'), [...path, 'not']],
  ];
  return [...named(part, 'segment', path), ...inner.flatMap(([item, at]) => segmentReferences(item, at))];
}

/** The variants that a flag's own settings, or one environment's, name. */
export function variantReferences(settings: unknown, path: Path): Reference[] {
  const serving = [...itemsOf(settings, 'rules', path), ...itemsOf(settings, 'overrides', path)];
  return [
    ...named(settings, 'defaultVariant', path),
    ...named(settings, 'offVariant', path),
    ...serving.flatMap(([item, at]) => [...named(item, 'variant', at), ...keysOf(item, 'split', at)]),
  ];
}
