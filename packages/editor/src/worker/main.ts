import { expose } from 'comlink';
import { EditingDesk } from './editing-desk.js';
import { openFiles } from './open-files.js';
import { contentOf } from './saved-files.js';
import { search } from './search.js';
import { TaskThread } from './task-thread.js';

/** All that the page asks of its workers. Each has the whole, and serves for one part. */
const engine = { desk: new EditingDesk(), thread: new TaskThread(), openFiles, contentOf, search };

export type Engine = typeof engine;

expose(engine);
