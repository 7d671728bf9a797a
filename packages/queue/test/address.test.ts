import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { Address } from '../dist/internal.js';

test.for([
  ['redis://host', 'redis://host:6379', { host: 'host', port: 6379, db: 0, password: '' }],
  [
    'redis://:p%2Fw@host:1/3',
    'redis://host:1/3',
    { port: 1, db: 3, username: '', password: 'p/w' },
  ],
  ['redis://pw@[::1]/', 'redis://[::1]:6379', { host: '::1', username: '', password: 'pw' }],
  [
    'rediss://me:a@b@host',
    'rediss://host:6379',
    { username: 'me', password: 'a@b', tls: { servername: 'host' } },
  ],
] as const)('%s is read', ([url, shown, options]) => {
  const address = new Address(url);
  expect(address.shown).toBe(shown);
  expect(address.options()).toMatchObject(options);
});

test.for([
  '',
  'secret@host:6379',
  'http://:secret@host',
  'redis://:secret',
  'redis://me:123/secret@host',
  'redis://me:123#secret@host',
  'redis://host?password=secret',
  'redis://:secret%@host',
])('"%s" is refused, and not quoted', (url) => {
  expect(() => new Address(url)).toThrow(/must begin with redis:/);
  expect(() => new Address(url)).not.toThrow(/secret|123/);
});

test("neither an address nor a server's error shows the password", () => {
  const address = new Address('redis://:secret@host');
  expect(inspect(address, { showHidden: true })).not.toContain('secret');
  expect(address.explain(new Error('ERR no use for secret.'))).toBe('ERR no use for ***');
  expect(address.explain(new Error("ERR unknown, with args beginning with: 'sec"))).toBe(
    'ERR unknown',
  );
});
