import { type CheckedDocument, type Flag, flagIn, getOwn, type Path } from '@headgate/core/internal';
import type { Diagnostic } from '../../output/diagnostics.ts';

/** One flag in one environment. */
export interface Definition {
  readonly key: string;
  /** Undefined for the flag as it is wherever it names no environment. */
  readonly environment: string | undefined;
  readonly flag: Flag;
  /** Where a field is written: under the environment if that replaces it. */
  pathOf(field: string, ...rest: Path): Path;
}

/** Something that is valid, and probably not meant. */
export interface Warning extends Diagnostic {
  readonly path: Path;
}

export function warning(code: string, path: Path, message: string, remedy?: string): Warning {
  return { severity: 'warning', code, path, message, remedy };
}

/** The valid flags, in one environment or in each that they name. */
export function definitionsIn({ flags, invalid }: CheckedDocument, only: string | undefined): Definition[] {
  return [...flags].flatMap(([key, { checked, raw }]) => {
    if (checked === undefined || invalid.has(key)) return [];
    return (only === undefined ? [...checked.keys()] : [only]).map((environment) => ({
      key,
      environment,
      flag: flagIn(checked, environment),
      pathOf(field, ...rest) {
        const own = environment === undefined ? [] : ['environments', environment];
        const isReplaced = [...own, field].reduce(getOwn, raw) !== undefined;
        return ['flags', key, ...(isReplaced ? own : []), field, ...rest];
      },
    }));
  });
}
