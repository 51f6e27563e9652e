export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Parts of a text, put together. */
export interface Excerpt {
  readonly text: string;
  /** Where an offset lies in the whole text. At a seam, `isEnd` takes the end of the part before it. */
  place(offset: number, isEnd?: boolean): number;
}

const isInOrder = (spans: readonly Span[]): boolean =>
  spans.every(({ start }, at) => at === 0 || start >= (spans[at - 1] as Span).start);

/** In order, with those that touch or overlap joined. */
export function joined(spans: readonly Span[]): Span[] {
  const result: { start: number; end: number }[] = [];
  for (const { start, end } of isInOrder(spans) ? spans : spans.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last === undefined || start > last.end) result.push({ start, end });
    else last.end = Math.max(last.end, end);
  }
  return result;
}

/** `tail` is added after the spans, and has no place in the whole text. */
export function excerptOf(whole: string, spans: readonly Span[], tail = ''): Excerpt {
  const parts = joined(spans);
  return {
    // Joining copies, where a slice would keep the whole text in memory for as long as any value that was read from it.
    text: [...parts.map(({ start, end }) => whole.slice(start, end)), tail, '\n'].join('').slice(0, -1),
    place(offset, isEnd = false) {
      let left = offset;
      for (const { start, end } of parts) {
        if (left < end - start || (isEnd && left === end - start)) return start + left;
        left -= end - start;
      }
      return parts.at(-1)?.end ?? 0;
    },
  };
}
