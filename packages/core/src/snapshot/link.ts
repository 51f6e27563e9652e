import { type Prerequisite, type ServedFlag, serveFlag } from './served-flag.ts';

type Flags = ReadonlyMap<string, ServedFlag>;

/**
 * Joins each flag to those that it names in `requires`, which are joined first. A flag is taken from `previous` while
 * neither it nor anything beneath it has changed. The link that would close a cycle is left out, so its flags stay off.
 */
export function linkFlags(
  unlinked: Flags,
  requiring: ReadonlySet<string>,
  find: (key: string) => ServedFlag | undefined,
  previous: Flags,
): Flags {
  if (requiring.size === 0) return unlinked;
  const flags = new Map(unlinked);
  const entered = new Set<string>();
  const isLinked = (key: string): boolean => flags.get(key) !== unlinked.get(key);
  const linkTo = (key: string): Prerequisite => ({
    key,
    flag: requiring.has(key) ? (isLinked(key) ? flags.get(key) : undefined) : find(key),
  });

  // An explicit stack, as a chain through several sources has no limit.
  const stack = [...requiring].reverse();
  for (let key = stack.pop(); key !== undefined; key = stack.pop()) {
    if (isLinked(key)) continue;
    const { source, compiled } = unlinked.get(key) as ServedFlag;
    const { requires = [] } = compiled;
    if (!entered.has(key)) {
      entered.add(key);
      const waiting = requires.filter((each) => requiring.has(each) && !entered.has(each));
      if (waiting.length > 0) {
        stack.push(key);
        for (const each of waiting) stack.push(each);
        continue;
      }
    }
    const prerequisites = requires.map(linkTo);
    const known = previous.get(key);
    const isUnchanged =
      known?.compiled === compiled &&
      known.source === source &&
      known.prerequisites.length > 0 &&
      known.prerequisites.every(({ flag }, index) => flag === prerequisites[index]?.flag);
    flags.set(key, isUnchanged ? known : serveFlag(key, source, compiled, prerequisites));
  }
  return flags;
}
