import { clientOf } from '@headgate/testkit/clients';
import { describe, expect, it } from 'vitest';
import { validateContext } from '../entries/index.ts';

const is = (field, operator, value) => ({ field, operator, value });
const document = {
  segments: { big: { conditions: [{ any: [is('org.seats', 'gte', 10), is('trial', 'exists')] }] } },
  flags: {
    base: { rules: [{ segment: 'big', testing: true }], percentage: 5 },
    child: { requires: ['base'], rules: [{ conditions: [{ not: is('country', 'in', ['US']) }] }] },
    rest: {
      rules: [
        {
          conditions: [
            is('app', 'semver', '>1'),
            is('ip', 'cidr', '::1'),
            is('since', 'after', 0),
            is('staff', 'equals', true),
          ],
        },
      ],
    },
    killed: { enabled: false, rules: [{ conditions: [is('unread', 'equals', 1)] }] },
  },
};
const good = {
  userId: 7,
  org: { seats: '12' },
  country: ['DE'],
  app: '2.1',
  ip: '192.0.2.1',
  since: new Date(),
  staff: 'false',
};

describe('validateContext', () => {
  it('accepts whatever the operators can read, and counts the default context', async () => {
    expect(validateContext(await clientOf(document, { context: good }), {})).toEqual([]);
  });

  it('names what chosen flags and their prerequisites lack', async () => {
    expect(validateContext(await clientOf(document), { userID: 'u1', org: { seats: 1 } }, ['child'])).toEqual(
      [
        { code: 'missing_attribute', path: ['country'], flags: ['child'], message: 'is missing' },
        {
          code: 'missing_attribute',
          path: ['userId'],
          flags: ['base'],
          message: 'is missing; is it misspelt as "userID"?',
        },
      ],
    );
  });

  it('names each attribute that can never match, without its value', async () => {
    const bad = {
      userId: '',
      org: { seats: 'secret' },
      country: {},
      app: 2,
      ip: 'secret',
      since: 'secret',
      staff: 1,
    };
    const problems = validateContext(await clientOf(document), bad);
    expect(problems.map(({ code }) => code)).toEqual(Array(7).fill('wrong_type'));
    expect(JSON.stringify(problems)).not.toContain('secret');
  });
});
