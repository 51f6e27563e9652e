import type { Steps } from '../../base/steps.ts';
import { joined, type Span } from './excerpt.ts';
import { frameOf, type Outline, type Piece } from './outline.ts';

// These also match in comments and quoted text, which only makes a piece's context larger than it need be.
const ANCHOR = /(?<![^\s[{,:])&(?=([^\s[\]{},]{1,64}))/g;
const ALIAS = /(?<![^\s[{,:])\*(?=([^\s[\]{},]{1,64}))/g;

/** Each piece is parsed with the anchors that it uses. Past this multiple of the text, parsing it whole is quicker. */
const MAX_REREADING = 20;

function namesIn(text: string, spans: readonly Span[], pattern: RegExp): Set<string> {
  return new Set(
    spans.flatMap(({ start, end }) =>
      Array.from(text.slice(start, end).matchAll(pattern), ([, name]) => name as string),
    ),
  );
}

/** Adds to each piece's context the definitions whose anchors it uses. Leaves the text whole where that cannot be done. */
export function* withAnchors(text: string, outline: Outline): Steps<Outline> {
  if (!text.includes('&') || !text.includes('*')) return outline;
  const used = namesIn(text, [{ start: 0, end: text.length }], ALIAS);
  if (used.size === 0) return outline;
  const frame = frameOf(text, outline);
  const usedByFrame = namesIn(text, frame, ALIAS);
  const anchors = new Map([...namesIn(text, frame, ANCHOR)].map((name) => [name, frame]));
  const pieces: Piece[] = [];
  let budget = MAX_REREADING * text.length;
  for (const piece of outline.pieces) {
    const needed = [...namesIn(text, piece.spans, ALIAS)].flatMap((name) => anchors.get(name) ?? []);
    const context = needed.length === 0 ? piece.context : joined([...piece.context, ...needed]);
    for (const { start, end } of needed) budget -= end - start;
    // Excerpts from between brackets cannot be put together.
    const isBracketed = piece.tail !== undefined;
    if (budget < 0 || (isBracketed && needed.length > 0)) return { pieces: [] };
    pieces.push({ ...piece, context });
    for (const name of namesIn(text, piece.spans, ANCHOR)) {
      if (usedByFrame.has(name) || (isBracketed && used.has(name))) return { pieces: [] };
      anchors.set(name, joined([...(anchors.get(name) ?? []), ...context, ...piece.spans]));
    }
    yield;
  }
  return { ...outline, pieces };
}
