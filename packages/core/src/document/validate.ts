import type * as z from 'zod';
import type { Path } from '../base/errors.ts';
import { show } from '../base/json.ts';

/** Records a problem. The path is relative to whatever is being checked. */
export type Report = (code: string, path: Path, message: string) => void;

const EXPECTED: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
  map: 'an object',
};

function describe(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'invalid_type') return undefined;
  if (issue.input === undefined) return 'is required';
  return `must be ${EXPECTED[issue.expected] ?? issue.expected}, not ${show(issue.input)}`;
}

function reportIssue(issue: z.core.$ZodIssue, base: Path, report: Report): void {
  const path = [...base, ...(issue.path as Path)];
  if (issue.code === 'unrecognized_keys') {
    const messages = issue.message.split('\n');
    for (const [index, key] of issue.keys.entries())
      report('unknown_field', [...path, key], messages[index] ?? '');
    return;
  }
  // Of a union's branches, the one whose type fits says best what is wrong.
  const branch =
    issue.code === 'invalid_union' &&
    issue.errors.find(
      (issues) => !issues.some((each) => each.code === 'invalid_type' && each.path.length === 0),
    );
  if (branch) for (const each of branch) reportIssue(each, path, report);
  else report('invalid_value', path, issue.message);
}

/** The parsed value, or undefined after reporting everything that is wrong with it. */
export function validate<Output>(
  schema: z.ZodType<Output>,
  input: unknown,
  report: Report,
): Output | undefined {
  const result = schema.safeParse(input, { error: describe, jitless: true });
  for (const issue of result.error?.issues ?? []) reportIssue(issue, [], report);
  return result.data;
}
