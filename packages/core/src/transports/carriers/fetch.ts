import type { Carrier } from './carrier.ts';

/** The runtime's `fetch`. */
export const fetchCarrier: Carrier = async ({ origin, path, ...init }, signal) => {
  const { status, headers, body } = await fetch(origin + path, { ...init, signal, redirect: 'manual' });
  return {
    status,
    header: (name) => headers.get(name) ?? undefined,
    async *read() {
      yield* body ?? [];
    },
    discard: () => void body?.cancel().catch(() => {}),
  };
};
