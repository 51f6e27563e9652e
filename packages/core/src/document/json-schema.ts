import schema from './flags.schema.json' with { type: 'json' };

/**
 * The flag format as JSON Schema, for editors. It knows each field's shape, and not what fields mean for each other.
 * @internal
 */
export async function documentJsonSchema(): Promise<object> {
  return structuredClone(schema);
}
