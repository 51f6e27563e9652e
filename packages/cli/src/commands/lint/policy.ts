import { type CheckedDocument, compilePattern, didYouMean, getOwn, messageOf } from '@headgate/core/internal';
import { type Warning, warning } from '../../analysis/lint/definitions.ts';
import { wrongUse } from '../../input/arguments.ts';

export interface Policy {
  readonly require?: readonly string[];
  readonly keyPattern?: string;
}

const META_FIELDS = ['description', 'owner', 'kind', 'expires', 'ticket', 'rollback', 'tags'];

/** A list option's values, each of which must be one of `known`. */
export function namesIn(
  option: string,
  given: readonly string[] | undefined,
  known: readonly string[],
): string[] {
  const names = (given ?? []).flatMap((each) => each.split(',')).map((each) => each.trim());
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw wrongUse(
      `${option} does not know "${unknown}"${didYouMean(unknown, known) || `; use ${known.join(', ')}`}`,
    );
  return names;
}

function keyTest(pattern: string | undefined): (key: string) => boolean {
  try {
    return pattern === undefined ? () => true : compilePattern(`^(?:${pattern})$`);
  } catch (error) {
    throw wrongUse(`--key-pattern is not a regular expression: ${messageOf(error)}`);
  }
}

/** Checks the policy itself now, and gives the function that applies it. */
export function policyCheck({
  require,
  keyPattern,
}: Policy): (document: CheckedDocument) => Iterable<Warning> {
  const required = namesIn('--require', require, META_FIELDS);
  const isAllowed = keyTest(keyPattern);
  return function* ({ flags }) {
    for (const [key, { raw }] of flags) {
      if (!isAllowed(key))
        yield warning(
          'key_pattern',
          ['flags', key],
          `the key does not match ${keyPattern}`,
          'When you rename a flag, put its old key in "salt", so that nobody changes bucket.',
        );
      const missing = required.filter(
        (field) => String(getOwn(getOwn(raw, 'meta'), field) ?? '').trim() === '',
      );
      if (missing.length > 0)
        yield warning('missing_meta', ['flags', key, 'meta'], `needs ${missing.join(', ')}`);
    }
  };
}
