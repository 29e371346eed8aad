import { expect, it } from 'vitest';
import { asTrustedProxies, privateNetworks, Senders } from '../../src/http/senders';

it.each([
  [privateNetworks, '203.0.113.1', undefined, '203.0.113.1'],
  [privateNetworks, '203.0.113.1', '198.51.100.2', '203.0.113.1'],
  [privateNetworks, '::ffff:127.0.0.1', '198.51.100.2', '198.51.100.2'],
  [privateNetworks, '10.0.0.1', '192.0.2.9, 198.51.100.2, 10.0.0.2:80', '198.51.100.2'],
  [privateNetworks, '10.0.0.1', '198.51.100.2:51234', '198.51.100.2'],
  [privateNetworks, '10.0.0.1', '[2001:db8:1:2:3::4]:443', '2001:db8:1:2::/64'],
  [privateNetworks, '::ffff:203.0.113.1', undefined, '203.0.113.1'],
  [privateNetworks, '10.0.0.1', 'nonsense', 'unknown'],
  [privateNetworks, undefined, undefined, 'unknown'],
  ['none', '127.0.0.1', '198.51.100.2', '127.0.0.1'],
  ['2', '203.0.113.1', '192.0.2.9, 198.51.100.2, 203.0.113.2', '198.51.100.2'],
  ['203.0.113.0/24', '203.0.113.1', '198.51.100.2', '198.51.100.2'],
])(
  'trusting %s, a request from %s that is forwarded for %s is sent by %s',
  (trusted, remoteAddress, forwarded, sender) => {
    const request = { socket: { remoteAddress }, headers: { 'x-forwarded-for': forwarded } };
    expect(new Senders(trusted).of(request as never)).toBe(sender);
  },
);

it.each(['', 'true', '10.0.0.0/99', 'proxy.example'])('refuses the setting "%s"', (setting) => {
  expect(() => asTrustedProxies(setting)).toThrow();
});
