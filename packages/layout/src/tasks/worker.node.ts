import { loadSolver } from '@mblp/solvers';
import { Piscina } from 'piscina';
import type { WorkerData } from './pool.node.js';
import type { Outcome, Task } from './task.js';
import { Workbench } from './workbench.js';

const { loaded, ...setup } = Piscina.workerData as WorkerData;
const workbench = new Workbench(setup);

// A backend that fails to load says so again when a task needs it.
await loadSolver(setup.solver as string).catch(() => undefined);
Atomics.add(loaded, 0, 1);
workbench.prepare();

export default function run(task: Task): Promise<Outcome> {
  return workbench.run(task);
}
