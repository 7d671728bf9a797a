import { arch, availableParallelism, cpus, platform, totalmem } from 'node:os';

/** The hardware and runtime in one line. */
export function describeMachine(): string {
  return [
    cpus()[0]?.model.trim() ?? 'unknown processor',
    `${availableParallelism()} cores`,
    `${Math.round(totalmem() / 2 ** 30)} GiB`,
    `${platform()} ${arch()}`,
    `Node ${process.version}`,
  ].join(', ');
}
