// Segments and prerequisites that lead round in a circle, or too far.
import { MAX_DEPTH, sameJson } from '../base/json.ts';
import type { Steps } from '../base/steps.ts';
import type { CheckedDocument } from './check-document.ts';
import { type FlagByEnvironment, flagIn } from './check-flag.ts';

/** Segments that each name another twice would take exponential time to evaluate. */
const MAX_SEGMENT_VISITS = 10_000;
const MAX_NAMES_SHOWN = 8;

interface Stop {
  readonly name: string;
  next: number;
  /** The longest cycle through it: the place on the trail where that begins, and the reason. */
  cycle?: { readonly from: number; readonly why: string } | undefined;
}

function cycleFrom(trail: readonly Stop[], from: number): Stop['cycle'] {
  const names = trail.slice(from, from + MAX_NAMES_SHOWN).map(({ name }) => name);
  const shown = [...names, ...(trail.length - from > MAX_NAMES_SHOWN ? ['…'] : []), names[0]];
  return { from, why: `is part of a cycle: ${shown.join(' → ')}` };
}

function join(stop: Stop | undefined, cycle: Stop['cycle']): void {
  if (stop && cycle && cycle.from < (stop.cycle?.from ?? Number.POSITIVE_INFINITY)) stop.cycle = cycle;
}

/** Maps each member of a cycle, and each start of a chain of more than `MAX_DEPTH` names, to the reason. */
function* findTangles(edges: ReadonlyMap<string, readonly string[]>): Steps<Map<string, string>> {
  const tangles = new Map<string, string>();
  const heights = new Map<string, number>();
  // An explicit stack, as a chain can be as long as the document.
  const trail: Stop[] = [];
  const onTrail = new Map<string, number>();
  const enter = (name: string): void => void onTrail.set(name, trail.push({ name, next: 0 }) - 1);
  for (const start of edges.keys()) {
    if (!heights.has(start)) enter(start);
    for (let top = trail.at(-1); top !== undefined; top = trail.at(-1)) {
      const targets = edges.get(top.name) ?? [];
      const target = targets[top.next++];
      if (target === undefined) {
        const height = 1 + targets.reduce((most, each) => Math.max(most, heights.get(each) ?? 0), 0);
        heights.set(top.name, height);
        if (top.cycle) tangles.set(top.name, top.cycle.why);
        else if (height > MAX_DEPTH) tangles.set(top.name, `starts a chain of more than ${MAX_DEPTH}`);
        onTrail.delete(top.name);
        trail.pop();
        if (top.cycle && top.cycle.from < trail.length) join(trail.at(-1), top.cycle);
        yield;
      } else if (onTrail.has(target)) join(top, cycleFrom(trail, onTrail.get(target) as number));
      else if (!heights.has(target)) enter(target);
    }
  }
  return tangles;
}

/** Segments that cannot be used although they are well-formed, each with the reason. */
export function* tangledSegments(segments: CheckedDocument['segments']): Steps<Map<string, string>> {
  const edges = new Map(
    [...segments].map(([name, entry]) => [name, entry.segments.map((each) => each.name)]),
  );
  const tangles = yield* findTangles(edges);
  const visits = new Map<string, number>();
  const count = (name: string): number => {
    if (tangles.has(name)) return 0;
    if (!visits.has(name)) visits.set(name, 1);
    else return visits.get(name) as number;
    const total = (edges.get(name) ?? []).reduce((sum, each) => sum + count(each), 1);
    visits.set(name, total);
    if (total > MAX_SEGMENT_VISITS)
      tangles.set(name, `leads through more than ${MAX_SEGMENT_VISITS} segments`);
    return total;
  };
  for (const name of edges.keys()) yield void count(name);
  return tangles;
}

/** Flags whose prerequisites are tangled in some environment, each with the reason. */
export function* tangledFlags(flags: CheckedDocument['flags']): Steps<Map<string, string>> {
  const requiring = new Map<string, FlagByEnvironment>();
  const environments = new Set<string | undefined>([undefined]);
  for (const [key, { checked }] of flags) {
    for (const [environment, { requires }] of checked ?? []) {
      if (checked && requires) requiring.set(key, checked);
      if (!sameJson(requires, checked?.get(undefined)?.requires)) environments.add(environment);
    }
    yield;
  }
  const tangles = new Map<string, string>();
  for (const environment of environments) {
    const edges = new Map<string, readonly string[]>();
    for (const [key, flag] of requiring) yield void edges.set(key, flagIn(flag, environment).requires ?? []);
    for (const [key, why] of yield* findTangles(edges)) tangles.set(key, why);
  }
  return tangles;
}
