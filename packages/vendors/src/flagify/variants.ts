interface Weighted {
  readonly key: string;
  readonly weight: number;
}

/** FNV-1a as Flagify's SDK has it. The product loses its low bits; `Math.imul` would move users. */
function roundedFnv(text: string): number {
  let hash = 2166136261;
  for (let index = 0; index < text.length; index++) hash = ((hash ^ text.charCodeAt(index)) * 16777619) >>> 0;
  return hash;
}

/** Gives a user's variant: the heaviest for an empty id, and none if nothing has any weight. */
export function variantPicker(
  flagKey: string,
  variants: readonly Weighted[],
): (userId: string) => string | undefined {
  const total = variants.reduce((sum, { weight }) => sum + weight, 0);
  if (total === 0) return () => undefined;
  const heaviest = variants.reduce((best, each) => (each.weight > best.weight ? each : best));
  return (userId) => {
    if (userId === '') return heaviest.key;
    const bucket = roundedFnv(`${userId}:${flagKey}`) % total;
    let reached = 0;
    for (const { key, weight } of variants) {
      reached += weight;
      if (bucket < reached) return key;
    }
    return undefined;
  };
}
