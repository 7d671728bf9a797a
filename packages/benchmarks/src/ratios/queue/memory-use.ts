import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** In megabytes. */
export interface Memory {
  /** What the main thread still holds after a collection. */
  live: number;
  /** Of the whole process, with its threads and their garbage. */
  resident: number;
}

let collect: (() => void) | undefined;

export function memoryUse(): Memory {
  setFlagsFromString('--expose-gc');
  (collect ??= runInNewContext('gc'))();
  const { heapUsed, external, rss } = process.memoryUsage();
  return { live: (heapUsed + external) / 1e6, resident: rss / 1e6 };
}
