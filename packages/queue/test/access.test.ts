import { existsSync, readFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { InputError, solve } from '@mblp/layout';
import { expect } from 'vitest';
import { run, useFolders } from '../../../test/support/process.js';
import { redisQueue, startWorker } from '../dist/index.js';
import { alone, CIRCLES, essenceOf, GATED, instanceFile, SEARCH, useSites } from './support.js';

const test = useSites().concurrent;
const newFolder = useFolders();

const PASSWORD = 'sw0rd/f1sh@#';
const SECRET = /sw0rd|f1sh|wr0ng/;
const SOLVE = ['solve', instanceFile('circles-10'), '--effort', '1'];

const withLogin = (url: string, login = `:${encodeURIComponent(PASSWORD)}`) =>
  url.replace('//', `//${login}@`);

test('rediss:// and a password work, and the password is never shown', async ({ newSite }) => {
  const cwd = newFolder();
  const [cert, key] = [join(cwd, 'cert.pem'), join(cwd, 'key.pem')];
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test';
  const rest = ['-addext', 'subjectAltName=IP:127.0.0.1', '-out', cert, '-keyout', key];
  await run('openssl', [...request.split(' '), ...rest], { cwd });
  const site = await newSite((port) => [
    ...['--port', '0', '--tls-port', `${port}`, '--tls-auth-clients', 'no'],
    ...['--tls-cert-file', cert, '--tls-key-file', key, '--requirepass', PASSWORD],
  ]);
  const url = `${withLogin(site.url.replace('redis', 'rediss'))}/2`;
  const env = { MBLP_QUEUE: url, NODE_EXTRA_CA_CERTS: cert };

  const sender = site.mblp([...SOLVE, '--queue', '--json'], env);
  await sender.says(/mblp worker --queue rediss:\/\/:PASSWORD@127.0.0.1:\d+\/2\n/);
  const worker = await site.worker(env, []);
  const solved = await sender.outcome;
  expect(JSON.parse(solved.stdout).status).toBe('feasible');

  const trusting = redisQueue(url, { tls: { ca: readFileSync(cert) } });
  expect(await solve(CIRCLES, { effort: 1, queue: trusting })).toMatchObject({
    status: 'feasible',
  });
  await expect(solve(CIRCLES, { queue: redisQueue(url) })).rejects.toThrow(/self.signed/);
  await expect(startWorker(withLogin(site.url))).rejects.toThrow(InputError);

  await site.stopRedis();
  await worker.says(/is away/);
  worker.child.kill('SIGINT');
  expect(inspect([solved, await worker.outcome, trusting], { depth: 9 })).not.toMatch(SECRET);
});

test('a wrong URL or password exits 2 with the cause, and without the password', async ({
  newSite,
}) => {
  const [site, gone] = [await newSite(() => ['--requirepass', PASSWORD]), await newSite()];
  await gone.stopRedis();
  const cases: [string[], RegExp][] = [
    [[...SOLVE, '--queue', withLogin(site.url, ':wr0ng')], /the password is wrong/],
    [[...SOLVE, '--queue', withLogin(site.url, `:${PASSWORD}`)], /write \/ as %2F/],
    [['worker', '--queue', withLogin(gone.url)], /nothing listens there/],
    [['worker'], /needs a URL/],
    [['worker', `--queu=${withLogin(site.url)}`], /unknown option/],
    [['solve', withLogin(site.url)], /redis:\/+\*\*\*@/],
  ];
  for (const [words, cause] of cases) {
    const { status, stdout, stderr } = await site.mblp(words, { MBLP_DEBUG: '1' }).outcome;
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(cause)]);
    expect(stderr).not.toMatch(SECRET);
    expect(stderr).not.toMatch(/^\s+at /m);
  }
});

test('the library rejects with the cause, in an error that holds no password', async ({
  newSite,
  onTestFinished,
}) => {
  const reader = ['--user', 'reader', 'on', '>wr0ng', '~*', '&*', '+@all', '-@write'];
  const site = await newSite(() => ['--requirepass', PASSWORD, ...reader]);
  const mute = createServer((socket) => socket.on('error', () => undefined).resume());
  await new Promise<void>((resolve) => mute.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void mute.close());
  const cases: [string, RegExp][] = [
    [site.url, /asks for a password/],
    [withLogin(site.url, 'nobody:wr0ng'), /the password is wrong/],
    [withLogin(site.url, 'reader:wr0ng'), /no permissions/],
    [`${withLogin(site.url)}/99`, /DB index is out of range/],
    [withLogin(`redis://127.0.0.1:${(mute.address() as AddressInfo).port}`), /does not answer/],
  ];
  for (const [url, cause] of cases) {
    const error = await solve(CIRCLES, { queue: redisQueue(url) }).catch((thrown) => thrown);
    expect(error).toMatchObject({ name: 'InputError', message: expect.stringMatching(cause) });
    expect(inspect(error, { depth: 9, showHidden: true })).not.toMatch(SECRET);
  }
});

test('a worker of another version is passed over, and both say so', async ({ site }) => {
  const heard: string[] = [];
  const executor = {
    run: async () => (heard.push('a task'), ''),
    forget() {},
    async close() {},
  };
  const options = { machine: 'old', solvers: [GATED], onNotice: heard.push.bind(heard) };
  await site.ownWorker(options, { version: '0.0.1', executor });
  const result = solve(CIRCLES, { ...SEARCH, queue: site.queue });
  await site.notice(/no worker that suits this run/);
  await site.worker();
  expect(essenceOf(await result)).toEqual(await alone(CIRCLES, SEARCH));
  const why = 'the worker has version 0.0.1 of @mblp/layout, and the run';
  expect(site.notices.filter((notice) => notice.includes(`on old: ${why}`))).toHaveLength(1);
  expect(heard.filter((notice) => !notice.startsWith('Redis at'))).toEqual([
    expect.stringContaining(`Passing over a run: ${why}`),
  ]);
});

test('a worker loads no backend that its command line does not name', async ({ site }) => {
  const LOADED = join(site.folder, 'loaded');
  const worker = await site.worker({ LOADED }, ['--queue', site.url]);
  const stop = new AbortController();
  const waiting = solve(CIRCLES, { ...SEARCH, queue: site.queue, signal: stop.signal });
  await worker.says(/needs the backend gated 1, and the worker has native/);
  await site.notice(/mblp worker --queue \S+ --solver PLUGIN$/);
  stop.abort();
  expect(await waiting).toMatchObject({ hops: 0 });

  const naming: typeof site.queue = {
    open: (request) =>
      site.queue.open({ ...request, setup: { ...(request.setup as object), solver: GATED } }),
  };
  expect(await solve(CIRCLES, { effort: 1, queue: naming })).toMatchObject({ status: 'feasible' });
  expect(existsSync(LOADED)).toBe(false);
});
