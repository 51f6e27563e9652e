import { expect, onTestFinished } from 'vitest';
import { standIn } from '../stand-in.ts';

/** Points the AWS SDK at a loopback bucket, which must be sent one dated Parquet object before the test ends. */
export async function s3Environment(): Promise<Record<string, string>> {
  const bucket = await standIn((_request, response) => response.end());
  onTestFinished(() => {
    const uploads = bucket.requests.map(({ method, url, body }) => [
      method,
      decodeURIComponent(url.pathname),
      body.slice(0, 4),
    ]);
    expect(uploads).toEqual([
      ['PUT', expect.stringMatching(/^\/flag-records\/headgate\/date=[\d-]{10}\/[\w-]+\.parquet$/), 'PAR1'],
    ]);
  });
  return {
    AWS_ENDPOINT_URL: bucket.url,
    AWS_REGION: 'us-east-1',
    AWS_ACCESS_KEY_ID: 'test',
    AWS_SECRET_ACCESS_KEY: 'test',
    AWS_EC2_METADATA_DISABLED: 'true',
    AWS_PROFILE: '',
  };
}
