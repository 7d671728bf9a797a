import type { GivenLayout, Problem, Result } from '@mblp/problem/core';
import type { Project } from '../../page-data.js';
import { TabStorage } from './tab-storage.js';

/** All that undo brings back. It holds no verdict, so a layout is checked each time that it is shown. */
export interface Step {
  /** Shared by all the steps since it was opened. */
  project: Project;
  /** The project's, less what was freed since. */
  problem: Problem;
  pins: string[];
  layout?: GivenLayout;
  /** The result that holds the layout, while neither it nor the pins have changed. */
  result?: Result<GivenLayout>;
}

interface Stored {
  /** The project that the page itself held, as JSON. */
  origin: string;
  steps: Step[];
  index: number;
}

const MOST_STEPS = 200;
/** Storing takes the page's own thread, so of a large layout fewer steps outlast a reload. */
const MOST_PLACEMENTS_STORED = 15_000;

export function firstStep(project: Project): Step {
  const { problem, result } = project;
  const layout = result?.layouts.at(0) ?? result?.nearestAttempt;
  return { project, problem, pins: [], layout, result };
}

/** The steps to undo and redo, kept in the browser's storage. */
export class History {
  private steps: Step[] = [];
  private index = -1;
  private draft?: Step;
  /** Those that are not stored yet. */
  private changes = 0;
  private isRefused = false;
  private readonly storage = new TabStorage<Stored>();
  private readonly origin: string;

  constructor(private readonly own: Project | undefined) {
    this.origin = JSON.stringify(own ?? null);
  }

  /** Whether a reload would lose a step. */
  get isUnsaved(): boolean {
    return this.changes > 0 || (this.isRefused && (this.steps.length > 1 || !!this.draft));
  }

  /** The step so many after the present one. */
  at(offset = 0): Step | undefined {
    return this.steps[this.index + offset];
  }

  /** Takes up stored work, and says so. A page that was written anew opens on top of it. */
  async restore(): Promise<string | undefined> {
    const stored = await this.attempt(() => this.storage.read());
    if (stored) ({ steps: this.steps, index: this.index } = stored);
    if (stored?.origin === this.origin) return 'This is where you left off.';
    if (this.own) this.steps.splice(++this.index, Infinity, firstStep(this.own));
    return stored && 'This page was written anew. Undo goes back to your work in the old one.';
  }

  push(step: Step): void {
    this.steps = [...this.steps.slice(0, this.index + 1), step].slice(-MOST_STEPS);
    this.index = this.steps.length - 1;
    void this.store();
  }

  go(offset: number): void {
    this.index += offset;
    void this.store();
  }

  /** Work that is no step yet. After a reload it is the next one. */
  setDraft(draft: Step | undefined): void {
    if (draft === this.draft) return;
    this.draft = draft;
    void this.store();
  }

  /** One write at a time, and then another if more has changed meanwhile. */
  private async store(): Promise<void> {
    if (this.changes++ > 0) return;
    while (this.changes > 0) {
      const { changes, draft, origin } = this;
      const all = draft ? [...this.steps.slice(0, this.index + 1), draft] : this.steps;
      const present = this.index + (draft ? 1 : 0);
      const reach = Math.ceil(MOST_PLACEMENTS_STORED / all[present].problem.objects.length / 2);
      const first = Math.max(0, present - reach);
      const steps = all.slice(first, present + reach + 1);
      await this.attempt(() => this.storage.write({ origin, steps, index: present - first }));
      this.changes -= changes;
    }
  }

  /** A browser may deny its storage, or find it full. */
  private async attempt<T>(use: () => Promise<T>): Promise<T | undefined> {
    try {
      const value = await use();
      this.isRefused = false;
      return value;
    } catch {
      this.isRefused = true;
      return undefined;
    }
  }
}
