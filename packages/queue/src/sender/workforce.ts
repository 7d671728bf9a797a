import { mismatch, suits, type RunCard, type WorkerCard } from '../protocol.js';

/** The workers as one run sees them. It tells of each that it passes over, once. */
export class Workforce {
  private all = new Map<string, WorkerCard>();
  private readonly told = new Set<string>();

  constructor(
    private readonly card: RunCard,
    private readonly notify: (notice: string) => void,
  ) {}

  /** Those that suit the run. */
  get members(): WorkerCard[] {
    return [...this.all].filter((entry) => suits(this.card, ...entry)).map(([, worker]) => worker);
  }

  get hasOthers(): boolean {
    return this.all.size > this.members.length;
  }

  /** What a new worker's command line needs for this run's backend. */
  get solverFlag(): string {
    const [, shipped] = /^(native|ipopt|nlopt) [^(]*$/.exec(this.card.backend) ?? [];
    return shipped === 'native' ? '' : ` --solver ${shipped ?? 'PLUGIN'}`;
  }

  nameOf(id: string): string {
    const worker = this.all.get(id);
    return worker ? `worker ${worker.pid} on ${worker.machine}` : 'a worker';
  }

  update(workers: Map<string, WorkerCard>): void {
    this.all = workers;
    for (const [id, worker] of workers) {
      const reason = mismatch(this.card, worker);
      if (reason) this.passOver(id, reason);
    }
  }

  hasMemberBeside(id: string): boolean {
    return [...this.all].some(([other, worker]) => other !== id && suits(this.card, other, worker));
  }

  isBarred(id: string): boolean {
    return this.card.barred.includes(id);
  }

  bar(id: string): void {
    this.card.barred.push(id);
  }

  passOver(id: string, reason: string): void {
    if (!this.told.has(id)) this.notify(`Passing over ${this.nameOf(id)}: ${reason}.`);
    this.told.add(id);
  }
}
