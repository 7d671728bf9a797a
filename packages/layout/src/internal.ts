// For @mblp/queue and @mblp/editor, which pin this package's version. No promise covers it.
export { now, setClock } from './clock.js';
export { backendId } from './tasks/remote/backend-id.js';
export type { RemoteSetup } from './tasks/remote/queue-pool.js';
export type { RemoteRun, RunRequest } from './tasks/remote/queue.js';
export { TaskRunner } from './tasks/runner.js';
export type { Task } from './tasks/task.js';
export { VERSION } from './version.generated.js';
