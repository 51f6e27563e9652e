import { join } from 'node:path';
import { runNode } from '@headgate/testkit/sandbox';
import { expect, it } from 'vitest';

it('rolls the failing checkout back, and logs why', async () => {
  const { exited, output } = runNode(
    ['--import', 'tsx', 'src/canary.ts'],
    join(import.meta.dirname, '..'),
    {},
  );
  expect(await exited).toEqual([0, null]);
  await expect
    .poll(output)
    .toMatch(
      / [1-9]\d* failed.* 0 got the new checkout, 0 failed\n\nThe change log:\n {2}off by guard on .*: 20% of \d+ exposed requests failed/s,
    );
});
