import { HeadgateError, messageOf, type Problem } from '../base/errors.ts';
import { didYouMean } from '../base/suggest.ts';
import { FALLBACKS, findFlag, type Snapshot } from '../snapshot/snapshot.ts';
import type { Connection } from './connection.ts';
import type { Settings } from './options.ts';

/** The problems that an app should not start with: those for which no good definition can stand in. */
function fatalProblems({ layer, restored }: Connection): readonly Problem[] {
  const problems = layer.problems.filter(
    (problem) => layer.dialect.strict || problem.code === 'schema_mismatch',
  );
  const covered = restored && [...layer.standIns.values()].every(({ lastGood }) => lastGood !== undefined);
  return covered ? problems.filter((problem) => problem.code === 'unlisted_environment') : problems;
}

/** Why the client cannot start, if it cannot. */
export function startFailure(
  connections: readonly Connection[],
  snapshot: Snapshot,
  { required }: Settings,
): HeadgateError | undefined {
  const invalid = connections.filter((connection) => fatalProblems(connection).length > 0);
  if (invalid.length > 0) {
    const names = invalid.map(({ name }) => `"${name}"`).join(' and ');
    return new HeadgateError('invalid_flags', `Invalid flags in source ${names}`, {
      problems: invalid.flatMap(fatalProblems),
    });
  }

  const down = connections.filter(({ serving }) => serving === 'nothing');
  const hasFallbacks = connections.some(({ name, serving }) => name === FALLBACKS && serving === 'source');
  if (down.length > 0 && !hasFallbacks) {
    const errors = down.map(({ failure }) => failure?.error);
    const lines = down.map(
      ({ name }, index) => `Source "${name}" cannot be read: ${messageOf(errors[index])}`,
    );
    const problems = errors.flatMap((error) => (error instanceof HeadgateError ? error.problems : []));
    // The lines already spell the problems out.
    return Object.assign(new HeadgateError('source_failed', lines.join('\n')), { problems });
  }

  const missing = required.filter((key) => !findFlag(snapshot, key));
  if (missing.length === 0) return undefined;
  const lines = missing.map(
    (key) => `Required flag "${key}" is in no source${didYouMean(key, snapshot.flags.keys())}`,
  );
  const causes = down.map(
    ({ name, failure }) => `Source "${name}" cannot be read: ${messageOf(failure?.error)}`,
  );
  return new HeadgateError('missing_flags', [...lines, ...causes].join('\n'));
}
