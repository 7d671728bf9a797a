import { Piscina } from 'piscina';
import type { Outcome, Setup, Task } from './task.js';
import { Workbench } from './workbench.js';

const workbench = new Workbench(Piscina.workerData as Setup);

export default function run(task: Task): Promise<Outcome> {
  return workbench.run(task);
}
