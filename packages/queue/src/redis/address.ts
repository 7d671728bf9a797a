import { isIP } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import { InputError } from '@mblp/layout';
import type { RedisOptions } from 'ioredis';

const FORM =
  'The URL of the queue must begin with redis://, or rediss:// for TLS.\n' +
  'Then comes [[USER]:PASSWORD@]HOST[:PORT][/DATABASE].\n' +
  'In a password, write / as %2F, ? as %3F, # as %23 and % as %25.';

const CAUSES: [RegExp, string][] = [
  [/WRONGPASS|invalid password/, 'the user or the password is wrong'],
  [/NOAUTH/, 'it asks for a password, which goes in the URL'],
  [/ECONNREFUSED/, 'nothing listens there'],
  [/Socket timeout|ETIMEDOUT/, 'it does not answer'],
  [/ENOTFOUND|EAI_AGAIN/, 'there is no host of that name'],
  [/wrong number of arguments for 'lpop'/, 'it is older than Redis 6.2'],
  [
    /ECONNRESET|EPIPE|Connection is closed/,
    'it hung up, as it does where rediss:// and redis:// are confused',
  ],
  [/Protocol error|wrong version number|packet length/, 'it does not speak this protocol'],
];

/** Where a Redis is. Of all that it holds, only `options` has the password. */
export class Address {
  /** The URL without its user and password. */
  readonly shown: string;
  /** The same, with a word in the place of each. */
  readonly template: string;
  readonly #options: RedisOptions;

  /** Throws an InputError, which does not quote the URL: any part of a wrong one may be a password. */
  constructor(text: string, tls?: ConnectionOptions) {
    try {
      const url = new URL(text);
      const isPlain = /^rediss?:$/.test(url.protocol) && /^(\/\d{0,9})?$/.test(url.pathname);
      if (!isPlain || !url.hostname || url.search || url.hash) throw new RangeError();
      const host = url.hostname.replace(/^\[|\]$/g, '');
      // A lone word before the @ is a password, as it is to redis-cli.
      const [username, password] = (
        url.password ? [url.username, url.password] : ['', url.username]
      ).map(decodeURIComponent);
      const port = Number(url.port || 6379);
      const servername = isIP(host) ? undefined : host;
      this.shown = `${url.protocol}//${url.hostname}:${port}${url.pathname.replace(/^\/$/, '')}`;
      const login = password && `${username && 'USER'}:PASSWORD@`;
      this.template = this.shown.replace('//', `//${login}`);
      this.#options = {
        host,
        port,
        username,
        password,
        db: Number(url.pathname.slice(1)),
        ...(url.protocol === 'rediss:' && { tls: { servername, ...tls } }),
      };
    } catch {
      throw new InputError(FORM);
    }
  }

  options(): RedisOptions {
    return this.#options;
  }

  /** An error of the client in words. The error itself must go no further: it holds its command. */
  explain(error: unknown): string {
    const { code = '', message = String(error) } = Object(error) as NodeJS.ErrnoException;
    const known = CAUSES.find(([pattern]) => pattern.test(`${code} ${message}`));
    if (known) return known[1];
    const { password } = this.#options;
    const said = (message || code).replace(/, with args.*/s, '').replace(/\.\s*$/, '');
    return password ? said.replaceAll(password, '***') : said;
  }
}
