let origin = performance.timeOrigin;

/** Seconds on a clock that all threads share. */
export function now(): number {
  return (origin + performance.now()) / 1000;
}

/** Puts this thread's clock so many seconds ahead of the others, to work for another machine. */
export function setClock(ahead: number): void {
  origin = performance.timeOrigin + 1000 * ahead;
}

/** Awaited between pieces of work, by a thread that has other things to do. */
export type Pause = () => Promise<void> | undefined;
