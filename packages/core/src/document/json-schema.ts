import { readFile } from 'node:fs/promises';

/** The flag format as JSON Schema, for editors. It knows each field's shape, and not what fields mean for each other. */
export async function documentJsonSchema(): Promise<object> {
  return JSON.parse(await readFile(new URL('flags.schema.json', import.meta.url), 'utf8'));
}
