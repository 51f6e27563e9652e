export const FLAGS = {
  constant: 'constant',
  rollout: '25% rollout',
  rules: 'three rules',
  list: '`in` 10,000 ids',
} as const;

export type FlagName = keyof typeof FLAGS;

export type User = {
  readonly userId: string;
  readonly email: string;
  readonly plan: string;
  readonly country: string;
};

/** One engine, loaded with the four flags. Contexts are built beforehand, in the engine's own shape. */
export interface Engine<Context = unknown> {
  contextOf(user: User): Context;
  isEnabled(flag: FlagName, context: Context): boolean | Promise<boolean>;
}

export const STAFF_SUFFIX = '@corp.example';

// Through JSON, so that strings are flat, as those parsed from a request are.
const flat = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value)) as Value;

export const LISTED_IDS: string[] = flat(
  Array.from({ length: 10_000 }, (_, index) => `user-${100_000 + index * 2}`),
);

export const USERS: User[] = flat(
  Array.from({ length: 4096 }, (_, index) => ({
    userId: `user-${100_000 + ((index * 7919) % 20_000)}`,
    email: `person${index}${index % 20 === 0 ? STAFF_SUFFIX : '@mail.example'}`,
    plan: ['free', 'pro', 'team'][index % 3] as string,
    country: ['US', 'DE', 'US', 'JP', 'BR', 'IN', 'GB'][index % 7] as string,
  })),
);
