import { constants } from 'node:os';

/** npm passes on a Ctrl-C that its child has had too, so an echo this soon is the same key press. */
const ECHO_MILLISECONDS = 1000;

export interface Interruption {
  signal: AbortSignal;
  /** The exit status that tells a shell of the interruption, once there was one. */
  status?: number;
}

/** Turns Ctrl-C and SIGTERM into a request to stop. A second one ends the process at once. */
export function watchInterruption(): Interruption {
  const controller = new AbortController();
  const interruption: Interruption = { signal: controller.signal };
  let firstAt: number | undefined;
  for (const name of ['SIGINT', 'SIGTERM'] as const) {
    process.on(name, () => {
      firstAt ??= performance.now();
      interruption.status ??= 128 + constants.signals[name];
      controller.abort();
      if (performance.now() - firstAt < ECHO_MILLISECONDS) return;
      // `process.exit` would wait for a worker that hangs; the signal's own action does not.
      process.removeAllListeners(name);
      process.kill(process.pid, name);
    });
  }
  return interruption;
}
