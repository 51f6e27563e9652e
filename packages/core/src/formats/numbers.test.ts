import { startClient } from '@headgate/testkit/clients';
import { tempFile } from '@headgate/testkit/folders';
import { describe, expect, it } from 'vitest';
import { envSource, fileSource, memorySource } from '../entries/index.ts';

const load = (text) => startClient(fileSource(tempFile('flags.yaml', text), { settleMs: 0 }));

describe('a number', () => {
  it('that may be a telephone number or a version is refused', async () => {
    await expect(load('flags: { support: +14155550123 }')).rejects.toThrow('"+14155550123" for text');
    await expect(load('flags: { iconVersion: 0.10 }')).rejects.toThrow('"0.10" for text');
  });

  it('under a key such as "conversion" is not taken for a version', async () => {
    const { features } = await load('flags: { conversion-rate: 0.50 }');
    expect(features.getAll()).toEqual({ 'conversion-rate': 0.5 });
  });

  it('in a variable is ignored if it would lose digits', async () => {
    const env = { FEATURE_FLAG_N: '12345678901234567891' };
    const { features, logs } = await startClient([memorySource({ flags: { n: 1 } }), envSource({ env })]);
    expect([features.getAll(), logs]).toEqual([{ n: 1 }, [expect.stringContaining('FEATURE_FLAG_N')]]);
  });
});
