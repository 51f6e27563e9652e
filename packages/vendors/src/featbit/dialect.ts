import { type CompiledFlag, type CompiledFlags, getOwn, toJson } from '@headgate/core/internal';
import { compileEach, parse, type Report } from '../compile-each.ts';
import { compileSegment, type Test } from './conditions.ts';
import { compileFlag } from './flag.ts';
import { stateSchema } from './state.ts';

/** An operator from a later FeatBit never matches, as on its server. The flag is served, and the operator reported. */
export function compileFlags(data: unknown): CompiledFlags {
  const { featureFlags, segments } = parse(stateSchema, data, 'the list of flags');
  const segmentsById = new Map(segments.map((segment) => [segment.id, segment]));
  const tests = new Map<string, Test>();
  const compile = (raw: unknown, key: string, report: Report): CompiledFlag | undefined => {
    const reporter = (kind: string, id: string) => (operator: string) =>
      report(`operator ${JSON.stringify(operator)} is not known, so it never matches`, [kind, id]);
    if (getOwn(raw, 'isArchived') === true) return undefined;
    const used = new Set<unknown>();
    const segment = (id: string): Test | undefined => {
      const found = segmentsById.get(id);
      if (!found) return undefined;
      used.add(found);
      if (!tests.has(id)) tests.set(id, compileSegment(found, reporter('segments', id)));
      return tests.get(id);
    };
    const flag = compileFlag(key, raw, { segment, onUnknown: reporter('flags', key) });
    return { ...flag, definition: { featureFlags: [toJson(raw)], segments: [...used] } };
  };
  return compileEach(
    featureFlags.map((flag) => [flag.key, flag] as const),
    compile,
    (flag) => getOwn(flag, 'isEnabled') === false,
  );
}
