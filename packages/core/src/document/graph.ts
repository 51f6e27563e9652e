import { MAX_DEPTH } from '../base/json.ts';

/**
 * Finds what is wrong with names that lead to other names: each member of a cycle, and each start of a
 * chain of more than `MAX_DEPTH` names, is mapped to the reason.
 */
export function findTangles(edges: ReadonlyMap<string, readonly string[]>): Map<string, string> {
  const tangles = new Map<string, string>();
  const heights = new Map<string, number>();
  for (const start of edges.keys()) {
    if (heights.has(start)) continue;
    // An explicit stack, as a chain can be as long as the document.
    const trail = [{ name: start, next: 0 }];
    const onTrail = new Map([[start, 0]]);
    for (let top = trail.at(-1); top !== undefined; top = trail.at(-1)) {
      const targets = edges.get(top.name) ?? [];
      const target = targets[top.next++];
      if (target === undefined) {
        const height = 1 + targets.reduce((most, each) => Math.max(most, heights.get(each) ?? 0), 0);
        heights.set(top.name, height);
        if (height > MAX_DEPTH && !tangles.has(top.name)) {
          tangles.set(top.name, `starts a chain of more than ${MAX_DEPTH}`);
        }
        onTrail.delete(top.name);
        trail.pop();
      } else if (onTrail.has(target)) {
        const cycle = trail.slice(onTrail.get(target)).map((each) => each.name);
        const shown = [...(cycle.length > 8 ? [...cycle.slice(0, 8), '…'] : cycle), target].join(' → ');
        for (const name of cycle) tangles.set(name, `is part of a cycle: ${shown}`);
      } else if (!heights.has(target)) {
        onTrail.set(target, trail.length);
        trail.push({ name: target, next: 0 });
      }
    }
  }
  return tangles;
}
