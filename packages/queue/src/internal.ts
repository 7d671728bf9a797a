// For @mblp/benchmarks and the tests. No promise covers it.
export { TIMING } from './protocol.js';
export { Address } from './redis/address.js';
export { startLocalRedis, type LocalRedis } from './redis/local-redis.js';
export { Sender } from './sender/sender.js';
export { launchWorker } from './worker/start-worker.js';
export { Threads, type Executor } from './worker/threads.js';
