// Objects and lists between brackets: all of JSON, YAML's flow style, and TOML's inline tables and arrays.
import { isRecord } from '@headgate/core/internal';
import {
  indentAt,
  insertion,
  type Key,
  lineEnd,
  type Plan,
  planEdit,
  type Span,
  type Splice,
  withoutLines,
} from './splices.ts';

export interface Member extends Span {
  readonly key: Key;
  readonly node: Node;
}

export interface Node extends Span {
  /** Undefined for anything that is replaced as a whole. */
  readonly members?: readonly Member[] | undefined;
}

export interface Syntax {
  /** A key with what separates it from its value. */
  key(name: string): string;
  scalar(value: unknown): string;
  /** A value that may take several lines, the first of which has this indent. */
  spread?(value: unknown, indent: string): string;
}

/** A longer value gets lines of its own, where the format allows that. */
export const MAX_INLINE_LENGTH = 80;

export function inline(value: unknown, syntax: Syntax): string {
  if (Array.isArray(value)) return `[${value.map((item) => inline(item, syntax)).join(', ')}]`;
  if (!isRecord(value)) return syntax.scalar(value);
  const members = Object.entries(value).map(([key, item]) => syntax.key(key) + inline(item, syntax));
  return members.length === 0 ? '{}' : `{ ${members.join(', ')} }`;
}

function render(value: unknown, syntax: Syntax, indent: string | undefined): string {
  const short = inline(value, syntax);
  return indent === undefined || short.length <= MAX_INLINE_LENGTH
    ? short
    : (syntax.spread?.(value, indent) ?? short);
}

/** The plan as it applies to what is written, which may lack keys that a YAML merge supplies. Undefined if the node must be replaced. */
export function planFor(
  { members }: Node,
  current: unknown,
  wanted: unknown,
): (Plan & { byKey: Map<Key, Member> }) | undefined {
  const plan = members && planEdit(current, wanted);
  if (!plan || members.every(({ key }) => plan.removed.has(key))) return undefined;
  const byKey = new Map(members.toReversed().map((member) => [member.key, member]));
  if ([...plan.removed].some((key) => !byKey.has(key))) return undefined;
  const inherited = plan.changed
    .filter(([key]) => !byKey.has(key))
    .map(([key, , value]) => [key, value] as const);
  return {
    byKey,
    removed: plan.removed,
    leading: plan.leading,
    changed: plan.changed.filter(([key]) => byKey.has(key)),
    added: [...inherited, ...plan.added],
  };
}

const COMMA = /(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/|#.*\n)*,/y;

/** Where a member ends, with its comma if it has one. */
function endWithComma(text: string, { end }: Span): number {
  COMMA.lastIndex = end;
  return COMMA.test(text) ? COMMA.lastIndex : end;
}

export const holdsOnlyComments = (text: string, { start, end, members }: Node): boolean =>
  members?.length === 0 && text.slice(start + 1, end - 1).trim() !== '';

/** The splices that make a bracketed value hold `wanted`, and touch nothing that stays. */
export function editBrackets(
  text: string,
  node: Node,
  current: unknown,
  wanted: unknown,
  syntax: Syntax,
  ownIndent?: string,
): Splice[] {
  const plan = planFor(node, current, wanted);
  if (holdsOnlyComments(text, node) && planEdit(current, wanted))
    return [insertion(node.start + 1, inline(wanted, syntax).slice(1, -1))];
  if (!plan) return [{ ...node, text: render(wanted, syntax, ownIndent) }];
  const members = node.members as readonly Member[];
  const ownLines = (member: Member): string | undefined => {
    const end = endWithComma(text, member);
    return /^\s*((\/\/|#).*)?$/.test(text.slice(end, lineEnd(text, end)))
      ? indentAt(text, member.start)
      : undefined;
  };
  const splices = plan.changed.flatMap(([key, before, after]) => {
    const member = plan.byKey.get(key) as Member;
    return editBrackets(text, member.node, before, after, syntax, ownLines(member));
  });
  for (const member of members.filter(({ key }) => plan.removed.has(key))) {
    const span = { start: member.start, end: endWithComma(text, member) };
    splices.push(
      ownLines(member) === undefined
        ? { ...span, start: span.start - Number(text[span.start - 1] === ' '), text: '' }
        : withoutLines(text, span),
    );
  }

  const written = (key: Key, value: unknown, indent: string | undefined): string =>
    (typeof key === 'string' ? syntax.key(key) : '') + render(value, syntax, indent);
  const gap = (indent: string | undefined): string => (indent === undefined ? ' ' : `\n${indent}`);
  const last = members.findLast(({ key }) => !plan.removed.has(key)) as Member;
  const indent = ownLines(last);
  const appended: string[] = [];
  for (const [key, value] of plan.added) {
    const isLeading = key === plan.leading && lineEnd(text, node.start) < node.end;
    const first = isLeading ? members.find((member) => !plan.removed.has(member.key)) : undefined;
    const next = typeof key === 'number' ? members[key] : first;
    if (next)
      splices.push(insertion(next.start, `${written(key, value, ownLines(next))},${gap(ownLines(next))}`));
    else appended.push(gap(indent) + written(key, value, indent));
  }
  const final = members.at(-1) as Member;
  const trailing = endWithComma(text, final) > final.end ? ',' : '';
  const end = endWithComma(text, last);
  if (appended.length > 0) {
    if (end === last.end) splices.push(insertion(end, ','));
    splices.push(insertion(indent === undefined ? end : lineEnd(text, end), appended.join() + trailing));
  } else if (end > last.end && !trailing) splices.push({ start: end - 1, end, text: '' });
  return splices;
}
