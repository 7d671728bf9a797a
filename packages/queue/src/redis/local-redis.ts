import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { InputError } from '@mblp/layout';

/** A redis-server of our own on loopback, which keeps nothing on disk. */
export interface LocalRedis {
  port: number;
  url: string;
  process: ChildProcess;
  stop(): Promise<void>;
}

const TRIES = 5;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

function launch(port: number, flags: string[]): Promise<LocalRedis> {
  const own = ['--bind', '127.0.0.1', '--port', String(port), '--save', ''];
  const child = spawn('redis-server', [...own, ...flags], { stdio: ['ignore', 'pipe', 'pipe'] });
  const closed = new Promise((resolve) => child.once('close', resolve));
  const stop = async (): Promise<void> => void (child.kill('SIGKILL'), await closed);
  let log = '';
  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => {
        log += text;
        if (!/ready to accept connections/i.test(log)) return;
        resolve({ port, url: `redis://127.0.0.1:${port}`, process: child, stop });
      });
    }
    child.on('error', () => reject(new InputError('This needs redis-server on the PATH.')));
    void closed.then(() => reject(new InputError(`redis-server did not start:\n${log}`)));
  });
}

/** On `port`, or else on a free one. `flags` gives more of the server's flags, for that port. */
export async function startLocalRedis({
  port,
  flags = () => [],
}: { port?: number; flags?: (port: number) => string[] } = {}): Promise<LocalRedis> {
  for (let tries = 1; ; tries++) {
    const chosen = port ?? (await freePort());
    try {
      return await launch(chosen, flags(chosen));
    } catch (error) {
      // Another process may take a port between its choice and its use.
      if (tries === TRIES) throw error;
    }
  }
}
