import { isIP } from 'node:net';
import type { IPv4, IPv6 } from 'ipaddr.js';
import { late } from '../base/late.ts';
import { requireIpaddr } from '../base/libraries.cjs';

const loadIpaddr = late(requireIpaddr);

type Address = IPv4 | IPv6;

/** Node's check comes first, because ipaddr.js also takes forms such as `127.1` and `0x7f.0.0.1`. */
function parseAddress(text: string): Address | undefined {
  return isIP(text) === 0 ? undefined : loadIpaddr().process(text.replace(/%.*/, ''));
}

function parseRange(text: string): [Address, number] | undefined {
  const [, host = '', prefix] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(text) ?? [];
  const address = parseAddress(host);
  if (address === undefined) return undefined;
  const width = address.kind() === 'ipv4' ? 32 : 128;
  if (prefix === undefined) return [address, width];
  const mapped = width === 32 && host.includes(':');
  const bits = Number(prefix) - (mapped ? 96 : 0);
  return bits >= 0 && bits <= width ? [address, bits] : undefined;
}

/** Whether the text is an IPv4 or IPv6 address, or a range in CIDR notation. */
export function isRange(text: string): boolean {
  return parseRange(text) !== undefined;
}

/** Tests an address against ranges. IPv4-mapped addresses count as IPv4; other text matches nothing. */
export function compileRanges(ranges: readonly string[]): (address: string) => boolean {
  const parsed = ranges.map(parseRange).filter((range) => range !== undefined);
  return (text) => {
    const address = parseAddress(text);
    if (address === undefined) return false;
    return parsed.some(([base, bits]) => base.kind() === address.kind() && address.match(base, bits));
  };
}
