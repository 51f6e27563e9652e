export const SECTIONS = ['flags', 'segments'] as const;

/** A part of the document that holds definitions by key. */
export type Section = (typeof SECTIONS)[number];

export const isSection = (name: unknown): name is Section => name === 'flags' || name === 'segments';
