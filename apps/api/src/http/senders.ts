import type { IncomingMessage } from 'node:http';
import type { Parser } from '@quoin/bookshop';
import ipaddr from 'ipaddr.js';
import proxyaddr from 'proxy-addr';

/** Whether a hop's `X-Forwarded-For` is believed. */
type Trust = (address: string, hop: number) => boolean;

/** A proxy is nearly always at a private address, and a stranger on the internet never is. */
export const privateNetworks = 'loopback, linklocal, uniquelocal';

/** Reads `none`, a number of proxies, or a list of their addresses and ranges. */
export const asTrustedProxies: Parser<string> = Object.assign(
  (raw: string): string => {
    trustOf(raw);
    return raw;
  },
  { expected: 'none, a number of proxies, or addresses and ranges such as "loopback, 10.0.0.0/8"' },
);

function trustOf(setting: string): Trust {
  const text = setting.trim();
  if (text === 'none') return () => false;
  if (/^\d+$/.test(text)) return (_address, hop) => hop < Number(text);
  return proxyaddr.compile(text.split(/\s*,\s*/));
}

/** Tells anonymous senders apart by their address, as the nearest hop that is not a trusted proxy has it. */
export class Senders {
  readonly #trust: Trust;

  constructor(trustedProxies: string) {
    const trust = trustOf(trustedProxies);
    this.#trust = (hop, index) => trust(withoutPort(hop), index);
  }

  of(request: IncomingMessage): string {
    const address = withoutPort(proxyaddr(request, this.#trust));
    if (!ipaddr.isValid(address)) return 'unknown';
    const ip = ipaddr.process(address);
    // One household has a whole IPv6 /64 to pick addresses from.
    return ip.kind() === 'ipv4' ? ip.toString() : `${ipaddr.IPv6.networkAddressFromCIDR(`${ip}/64`)}/64`;
  }
}

/** Some proxies add the port, which differs with each connection. A closed socket has no address at all. */
function withoutPort(hop = ''): string {
  return /^\[(.*)\](:\d+)?$/.exec(hop)?.[1] ?? hop.replace(/^([\d.]+):\d+$/, '$1');
}
