import { isRecord } from '@headgate/core/internal';

export const quote = (text: string): string =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;

export const propertyName = (name: string): string => (/^[a-z_$][\w$]*$/i.test(name) ? name : quote(name));

function objectType(objects: readonly Record<string, unknown>[]): string {
  const names = [...new Set(objects.flatMap(Object.keys))].sort();
  const properties = names.map((name) => {
    const having = objects.filter((object) => Object.hasOwn(object, name));
    return `readonly ${propertyName(name)}${having.length < objects.length ? '?' : ''}: ${valueType(having.map((object) => object[name]))}`;
  });
  return properties.length === 0 ? 'Readonly<Record<string, unknown>>' : `{ ${properties.join('; ')} }`;
}

/** The TypeScript type of these JSON values. It is never a literal type, since values change without a deploy. */
export function valueType(values: readonly unknown[]): string {
  const [lists, objects] = [values.filter(Array.isArray), values.filter(isRecord)];
  const types = new Set<string>(
    values.filter((value) => typeof value !== 'object').map((value) => typeof value),
  );
  if (lists.length > 0) types.add(`ReadonlyArray<${valueType(lists.flat())}>`);
  if (objects.length > 0) types.add(objectType(objects));
  if (values.includes(null)) types.add('null');
  return [...types].sort().join(' | ') || 'unknown';
}
