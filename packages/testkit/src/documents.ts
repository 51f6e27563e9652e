// Seeded random flag documents and contexts, over a world small enough for rules to collide.
import fc from 'fast-check';

const WORLD = {
  plan: ['free', 'pro', 'team'],
  country: ['US', 'DE'],
  seats: [1, 5, 10, 50],
  email: ['a@corp.example', 'b@shop.example'],
};

const comparison = fc.oneof(
  ...(['plan', 'country'] as const).flatMap((field) => [
    fc.record({
      field: fc.constant(field),
      operator: fc.constantFrom('equals', 'notEquals'),
      value: fc.constantFrom(...WORLD[field]),
    }),
    fc.record({
      field: fc.constant(field),
      operator: fc.constantFrom('in', 'notIn'),
      value: fc.subarray(WORLD[field], { minLength: 1 }),
    }),
  ]),
  fc.record({
    field: fc.constant('seats'),
    operator: fc.constantFrom('gt', 'gte', 'lt', 'lte'),
    value: fc.constantFrom(...WORLD.seats),
  }),
  fc.record({
    field: fc.constant('email'),
    operator: fc.constant('endsWith'),
    value: fc.constantFrom('@corp.example', '.example'),
  }),
  fc.record({ field: fc.constantFrom('plan', 'seats'), operator: fc.constant('exists') }),
);

const conditionsOf = (leaf: fc.Arbitrary<object>): fc.Arbitrary<object[]> =>
  fc.array(
    fc.oneof(
      leaf,
      leaf,
      fc.record({ not: leaf }),
      fc.record({ any: fc.array(leaf, { minLength: 1, maxLength: 2 }) }),
    ),
    { maxLength: 2 },
  );

const percentage = fc.constantFrom(0, 20, 50, 100);
const rule = fc.record(
  {
    conditions: conditionsOf(fc.oneof(comparison, comparison, fc.constant({ segment: 's' }))),
    percentage,
    value: fc.boolean(),
  },
  { requiredKeys: ['conditions'] },
);

/** A valid document with the flag `f` and the segment `s`. */
export const documents: fc.Arbitrary<object> = fc.record({
  segments: fc.record({ s: fc.record({ conditions: conditionsOf(comparison) }) }),
  flags: fc.record({
    f: fc.record({ rules: fc.array(rule, { maxLength: 4 }), percentage }, { requiredKeys: ['rules'] }),
  }),
});

/** Every combination of the world's attributes, each also missing, and with numbers between the limits. */
export const CONTEXTS: readonly object[] = Object.entries({
  ...WORLD,
  seats: [...WORLD.seats, 0, 3, 7, 20, 99],
})
  .reduce<object[]>(
    (contexts, [name, values]) =>
      contexts.flatMap((each) => [each, ...values.map((value) => ({ ...each, [name]: value }))]),
    [{}],
  )
  .map((context, index) => ({ ...context, userId: `u${index}` }));
