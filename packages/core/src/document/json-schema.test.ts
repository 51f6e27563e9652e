import { expect, test } from 'vitest';
import { OPERATORS } from '../evaluation/operators.ts';
import { documentJsonSchema } from './json-schema.ts';
import { documentSchema, flagSchema } from './schema.ts';

test('the JSON Schema names the same fields and operators as the parser', async () => {
  const { properties, definitions } = await documentJsonSchema();
  const itemOf = (list) => list.unwrap().element.shape;
  const rule = itemOf(flagSchema.shape.rules);
  for (const [described, parsed] of [
    [properties, documentSchema.shape],
    [definitions.flag.anyOf[1].properties, flagSchema.shape],
    [definitions.rule.properties, rule],
    [definitions.override.properties, itemOf(flagSchema.shape.overrides)],
    [definitions.meta.properties, flagSchema.shape.meta.unwrap().shape],
    [definitions.condition.properties, rule.conditions.unwrap().element.unwrap().shape],
  ]) {
    expect(Object.keys(described)).toEqual(Object.keys(parsed));
  }
  expect(definitions.condition.properties.operator.enum).toEqual(Object.keys(OPERATORS));
});
