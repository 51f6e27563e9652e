import { invalidOption } from '../../base/errors.ts';
import { checkOptionNames } from '../../base/options.ts';
import { compileRanges, isRange } from '../../evaluation/address-ranges.ts';
import { checkFieldName, DEFAULT_COOKIE, hasBypassCookie, isSame, readSecrets } from './bypass-cookie.ts';
import type { BypassOptions, RequestReader } from './options.ts';

/** Builds the test for callers who may use the app during maintenance. */
export function compileBypass<Request>(
  options: BypassOptions | undefined,
  read: RequestReader<Request>,
): (request: Request) => boolean {
  if (options === undefined) return () => false;
  checkOptionNames('bypass', options, ['secret', 'header', 'cookie', 'addresses']);
  if (options.secret === undefined && options.addresses === undefined) {
    throw invalidOption('bypass', 'an object with a "secret", "addresses" or both');
  }
  const { secret, header = 'x-maintenance-bypass', cookie = DEFAULT_COOKIE, addresses = [] } = options;
  const secrets = secret === undefined ? [] : readSecrets('bypass.secret', secret);
  checkFieldName('bypass.header', header);
  checkFieldName('bypass.cookie', cookie);
  if (!Array.isArray(addresses)) throw invalidOption('bypass.addresses', 'a list');
  for (const [index, range] of addresses.entries()) {
    if (typeof range !== 'string' || !isRange(range)) {
      throw invalidOption(`bypass.addresses[${index}]`, 'an IP address or a CIDR range');
    }
  }
  const headerName = header.toLowerCase();
  const isListed = compileRanges([...addresses]);

  return (request) => {
    const given = read.header(request, headerName);
    if (given !== undefined && secrets.some((expected) => isSame(given, expected))) return true;
    if (hasBypassCookie(read.header(request, 'cookie') ?? '', cookie, secrets)) return true;
    const address = addresses.length > 0 ? read.address(request) : undefined;
    return address !== undefined && isListed(address);
  };
}
