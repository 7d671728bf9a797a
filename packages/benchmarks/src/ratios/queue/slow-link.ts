import { once } from 'node:events';
import { connect, createServer, type AddressInfo } from 'node:net';

/** A way to a port on loopback that holds back each answer, and so adds to every round trip. */
export async function openSlowLink(
  port: number,
  milliseconds: number,
): Promise<{ url: string; close(): void }> {
  const server = createServer({ noDelay: true }, (client) => {
    const target = connect({ host: '127.0.0.1', port, noDelay: true });
    client.on('error', () => target.destroy()).pipe(target);
    target
      .on('data', (data) => setTimeout(() => client.write(data), milliseconds))
      .on('error', () => client.destroy())
      .on('close', () => setTimeout(() => client.destroy(), milliseconds));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port: own } = server.address() as AddressInfo;
  return { url: `redis://127.0.0.1:${own}`, close: () => void server.close() };
}
