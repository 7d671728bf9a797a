export { redisQueue } from './sender/redis-queue.js';
export type { QueueOptions } from './sender/redis-queue.js';
export { startWorker } from './worker/start-worker.js';
export type { QueueWorker, WorkerOptions } from './worker/start-worker.js';
