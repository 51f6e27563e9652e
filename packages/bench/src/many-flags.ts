import type { FlagDefinition } from '@headgate/core';

/** Flags as teams write them: two rules, a percentage and an owner each. They come through JSON, as a source's do. */
export function manyFlags(count: number): Record<string, FlagDefinition> {
  const flag = (index: number): FlagDefinition => ({
    rules: [
      {
        id: 'staff',
        conditions: [{ field: 'email', operator: 'endsWith', value: `@team-${index}.example` }],
      },
      { id: 'paid', conditions: [{ field: 'plan', operator: 'in', value: ['pro', 'team'] }], percentage: 50 },
    ],
    percentage: 1 + (index % 99),
    meta: { owner: `team-${index % 50}` },
  });
  return JSON.parse(
    JSON.stringify(
      Object.fromEntries(Array.from({ length: count }, (_, index) => [`flag-${index}`, flag(index)])),
    ),
  );
}
