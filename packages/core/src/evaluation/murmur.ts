const encoder = new TextEncoder();

function scramble(block: number): number {
  const k = Math.imul(block, 0xcc9e2d51);
  return Math.imul((k << 15) | (k >>> 17), 0x1b873593);
}

function mix(state: number, block: number): number {
  const h = state ^ scramble(block);
  return (Math.imul((h << 13) | (h >>> 19), 5) + 0xe6546b64) | 0;
}

function finish(state: number, tail: number, length: number): number {
  let h = state ^ scramble(tail) ^ length;
  h = Math.imul(h ^ (h >>> 16), 0x85ebca6b);
  h = Math.imul(h ^ (h >>> 13), 0xc2b2ae35);
  return h ^ (h >>> 16);
}

/**
 * MurmurHash3 x86-32 of bytes, as a signed integer.
 * @internal
 */
export function murmurBytes(bytes: Uint8Array, seed: number): number {
  let state = seed | 0;
  let block = 0;
  for (let index = 0; index < bytes.length; index++) {
    block |= (bytes[index] as number) << ((index & 3) << 3);
    if ((index & 3) === 3) {
      state = mix(state, block);
      block = 0;
    }
  }
  return finish(state, block, bytes.length);
}

/**
 * MurmurHash3 x86-32 of the text's UTF-8 form. ASCII, which is nearly every id, is read in place.
 * The result is signed (`>>> 0` gives the usual form) because V8 would allocate to return a larger number.
 */
export function murmur(text: string, seed: number): number {
  const { length } = text;
  let state = seed | 0;
  let seen = 0;
  let index = 0;
  for (; index + 4 <= length; index += 4) {
    const a = text.charCodeAt(index);
    const b = text.charCodeAt(index + 1);
    const c = text.charCodeAt(index + 2);
    const d = text.charCodeAt(index + 3);
    seen |= a | b | c | d;
    state = mix(state, a | (b << 8) | (c << 16) | (d << 24));
  }
  let tail = 0;
  for (let shift = 0; index < length; index++, shift += 8) {
    const code = text.charCodeAt(index);
    seen |= code;
    tail |= code << shift;
  }
  return seen < 0x80 ? finish(state, tail, length) : murmurBytes(encoder.encode(text), seed);
}
