// A worker of one thread. It tells its memory once it is ready, and whenever it is asked.
import { startWorker } from '@mblp/queue';
import { memoryUse } from './memory-use.js';

const tell = (): void => void process.send?.(memoryUse());

await startWorker(process.argv[2], { threads: 1 });
process.on('message', tell).on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
tell();
