import { type AttributeUse, type Flag, takesHash } from '@headgate/core/internal';

/** What is valid about a flag, but tends to surprise. */
export function surprisesOf(flag: Flag, uses: readonly AttributeUse[]): string[] {
  const fieldsOf = (test: (use: AttributeUse) => boolean): string[] => [
    ...new Set(uses.filter(test).map(({ field }) => field)),
  ];
  const hasLaterSteps = (index: number): boolean =>
    index < flag.rules.length - 1 || flag.percentage !== undefined;
  return [
    ...(flag.killed ? ['The flag is switched off, so no later step is taken.'] : []),
    ...fieldsOf(({ kind }) => kind === 'unit').map(
      (field) => `A caller with no ${field} is outside every percentage, and gets the default from a split.`,
    ),
    ...fieldsOf(({ comparison }) => /^not/.test(comparison?.operator ?? '')).map(
      (field) => `A caller with no ${field} fails notEquals and notIn too.`,
    ),
    ...flag.rules
      .filter(({ percentage }, index) => (percentage === 0 || takesHash(percentage)) && hasLaterSteps(index))
      .map(
        ({ id }) =>
          `Whoever meets rule ${id} but is outside its percentage gets the default: later steps are not tried.`,
      ),
  ];
}
