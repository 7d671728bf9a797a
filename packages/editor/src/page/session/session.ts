import type { Freedom, Move } from '@mblp/layout/editing';
import type { GivenLayout, Placement, Result, Verdict } from '@mblp/problem/core';
import { isAttachment, type PageData, type Project } from '../../page-data.js';
import type { FileKind } from '../../worker/saved-files.js';
import { freed, type Setting } from './freeing.js';
import { firstStep, History, type Step } from './history.js';
import { describeEdit, describeSearch, movesBetween } from './outcomes.js';
import { placementIn, type State } from './state.js';
import { Workers, type RemoteEngine } from './workers.js';

/** A move, worked out when its turn comes, from where the part then is. */
export type Wish = (at: Placement, freedom: Freedom) => Move;

interface Search {
  stop(): void;
  /** With the pins of the search. */
  step: Step;
  /** What it has found so far. */
  result: Result;
  /** What is shown again if it finds nothing. */
  resume: Pick<State, 'phase' | 'draft'>;
}

const STOPPED: Result = { format: 1, status: 'feasible', stopReason: 'interrupted', layouts: [] };

/**
 * All that the page can do. Actions wait their turn and ask a worker, so the page's own thread only
 * draws, and no answer can arrive for a state that has passed.
 */
export class Session {
  state: State = { phase: 'starting', canUndo: false, canRedo: false, held: [] };
  onChange?: () => void;
  readonly history: History;
  private readonly workers: Workers;
  private readonly engine: RemoteEngine;
  private turn: Promise<unknown> = Promise.resolve();
  /** The move that waits at the end of the line. A newer one takes its place. */
  private waiting?: { id: string; wish: Wish };
  private last?: { id: string; move: Move };
  private search?: Search;
  private searches = 0;
  /** Those of the last problem that was dropped, which a later drop may complete. */
  private files: File[] = [];

  constructor({ project }: PageData, workerScript: Blob) {
    this.history = new History(project);
    this.workers = new Workers(workerScript, (cause) => this.fail('A worker failed', cause));
    this.engine = this.workers.start().engine;
    this.act(async () => {
      const outcome = await this.history.restore();
      const step = this.history.at();
      this.set({ phase: step ? 'starting' : 'kept' });
      if (step) await this.show(step, outcome);
    });
  }

  select(id: string | undefined): void {
    if (id === this.state.selected) return;
    this.set({ selected: id, freedom: undefined });
    this.queue(() => this.learnFreedom());
  }

  move(id: string, wish: Wish): void {
    if (this.waiting?.id === id) return void (this.waiting.wish = wish);
    const request = { id, wish };
    this.act(async () => {
      if (this.waiting === request) this.waiting = undefined;
      const at = placementIn(this.state.draft ?? this.state.kept, id);
      if (!at) return;
      const move = request.wish(at, await this.engine.desk.freedomOf(id));
      const draft = await this.engine.desk.move(id, move);
      this.last = { id, move };
      this.set({ phase: 'moving', draft, held: [...new Set([...this.state.held, id])] });
    });
    this.waiting = request;
  }

  release(): void {
    this.act(async () => {
      const { phase, step, kept } = this.state;
      if (phase !== 'moving' || !step || !kept || !this.last) return;
      this.set({ phase: 'checking' });
      const verdict = await this.engine.desk.release();
      const edited = { ...step, layout: verdict.layout, result: undefined };
      if (!verdict.valid) {
        this.history.setDraft(edited);
        return this.set({ phase: 'blocked', draft: verdict });
      }
      const outcome = describeEdit(step.problem, [kept, verdict], this.last.id, this.last.move);
      if (movesBetween(kept, verdict).size === 0 && kept.valid) return this.show(step, outcome);
      await this.commit(edited, outcome);
    });
  }

  /** Gives up the draft. */
  goBack(): void {
    this.withStep((step) => this.show(step));
  }

  /** Undoes at −1 and redoes at 1. To undo a draft is to give it up. */
  travel(offset: -1 | 1): void {
    this.withStep(async (present) => {
      const step = this.history.at(offset);
      if (this.state.draft && offset < 0) return this.show(present);
      if (!step) return;
      await this.show(step, offset < 0 ? 'Undone.' : 'Redone.', () => this.history.go(offset));
    });
  }

  togglePin(id: string): void {
    this.withStep(async (step) => {
      if (this.state.draft || !this.state.kept) return;
      const isPinned = step.pins.includes(id);
      if (!isPinned && !(await this.engine.desk.freedomOf(id)).slides) {
        const problem = freed(step.problem, id, ['x', 'y', 'z']);
        return this.commit({ ...step, problem, result: undefined }, `Unpinned ${id}.`);
      }
      const pins = isPinned ? step.pins.filter((other) => other !== id) : [...step.pins, id];
      const outcome = isPinned ? `Unpinned ${id}.` : `Pinned ${id}. Only you can move it now.`;
      await this.commit({ ...step, pins, result: undefined }, outcome);
    });
  }

  /** Takes out of the problem what it sets about a part. */
  free(id: string, setting: Setting): void {
    this.withStep((step) => {
      const problem = freed(step.problem, id, [setting]);
      return this.commit({ ...step, problem, result: undefined }, `Freed the ${setting} of ${id}.`);
    });
  }

  /** Shows another layout of the step's front. */
  choose(layout: GivenLayout): void {
    this.withStep((step) => this.commit({ ...step, layout }));
  }

  /** Searches from the layout that is shown. The parts that a draft holds are pinned for it. */
  optimise(): void {
    this.withStep(async (present) => {
      const { phase, draft, held } = this.state;
      const pins = [...new Set([...present.pins, ...held])];
      const step = { ...present, pins, layout: draft?.layout ?? present.layout };
      const { problem, layout } = step;
      const request = { problem, pins, layout, seed: ++this.searches };
      const { ended, stop } = this.workers.search(request, ({ fraction, best }) => {
        if (best) {
          search.result = { ...STOPPED, layouts: best.layouts };
          this.history.setDraft({ ...step, layout: best.layouts[0], result: search.result });
        }
        this.set({ fraction, ...(best && { draft: best.verdict }) });
      });
      const search = { stop, step, result: STOPPED, resume: { phase, draft } };
      this.search = search;
      this.set({ phase: 'searching', fraction: 0, message: undefined });
      void ended
        .then((result) => (search.result = result))
        .catch(({ message }: Error) => this.fail('The search failed', message))
        .then(() =>
          this.queue(async () => (this.search === search ? this.endSearch() : undefined)),
        );
    });
  }

  /** Ends a search, if one is under way, and keeps the best that it found. */
  stop(): void {
    this.queue(() => this.endSearch());
  }

  open(project: Project): void {
    this.files = [];
    this.act(() => this.commit(firstStep(project)));
  }

  openFiles(files: File[]): void {
    this.act(async () => {
      const { step } = this.state;
      const earlier = this.files;
      const others = earlier.filter(({ name }) => files.every((file) => file.name !== name));
      this.files = files.every(isAttachment) ? [...others, ...files] : files;
      const inHand = step && {
        problems: [step.problem, step.project.problem],
        pins: step.pins,
        layout: step.layout,
      };
      const { project, result, pins, remarks } = await this.engine.openFiles(
        files,
        earlier,
        inHand,
      );
      const base = project ?? (step && { ...step.project, problem: step.problem });
      if (!base) return;
      await this.commit({ ...firstStep({ ...base, result }), pins });
      if (remarks.length === 0) return;
      this.set({ message: { tone: 'doubtful', title: 'Opened, with remarks', lines: remarks } });
    }, 'The files could not be opened');
  }

  save(kind: FileKind, deliver: (stem: string, content: string | Uint8Array) => void): void {
    this.withStep(async ({ project: { stem, meshes }, problem, pins, layout, result }) => {
      const work = { problem, pins, result, meshes, layout: this.state.kept?.layout };
      const shown = result?.layouts.findIndex((own) => own === layout);
      const { content, notices: lines } = await this.engine.contentOf(kind, { ...work, shown });
      deliver(stem, content);
      if (lines.length > 0) this.set({ message: { tone: 'doubtful', title: 'Saved', lines } });
    }, 'The file could not be saved');
  }

  dismiss(): void {
    this.set({ message: undefined });
  }

  private set(changes: Partial<State>): void {
    this.state = { ...this.state, ...changes };
    this.onChange?.();
  }

  private fail(title: string, cause: string): void {
    this.set({ message: { tone: 'bad', title, lines: cause.split('\n') } });
  }

  private queue(job: () => Promise<void>, failure = 'That could not be done'): void {
    this.waiting = undefined;
    this.turn = this.turn.then(job).catch(({ message }: Error) => {
      const phases: Partial<Record<State['phase'], State['phase']>> = {
        starting: 'kept',
        checking: 'blocked',
      };
      this.set({ phase: phases[this.state.phase] ?? this.state.phase });
      this.fail(failure, message);
    });
  }

  /** Any action ends a search first. */
  private act(job: () => Promise<void>, failure?: string): void {
    this.queue(() => this.endSearch().then(job), failure);
  }

  private async endSearch(): Promise<void> {
    const { search } = this;
    if (!search) return;
    this.search = undefined;
    search.stop();
    const { step, resume, result } = search;
    const { layouts, nearestAttempt, status, reasons } = result;
    const [layout] = layouts;
    if (layout) {
      const { kept } = this.state;
      const isNew = !kept?.valid || movesBetween(kept, { ...kept, layout }).size > 0;
      const outcome = describeSearch(result, isNew, step.pins.length > 0);
      const isChange = isNew || layouts.length > 1 || resume.draft;
      return isChange
        ? this.commit({ ...step, layout, result }, outcome)
        : this.show(step, outcome);
    }
    this.set({ ...resume, outcome: undefined });
    if (nearestAttempt && !step.layout) await this.commit({ ...step, layout: nearestAttempt });
    const title = status === 'infeasible' ? 'No layout exists' : 'The search found no layout';
    const lead = step.pins.length > 0 ? `${title} with these pins` : title;
    if (reasons) this.set({ message: { tone: 'bad', title: lead, lines: reasons } });
  }

  private withStep(job: (step: Step) => Promise<void>, failure?: string): void {
    this.act(async () => this.state.step && job(this.state.step), failure);
  }

  private commit(step: Step, outcome?: string): Promise<void> {
    return this.show(step, outcome, () => this.history.push(step));
  }

  /** `record` changes the history, once the step is known to be sound. */
  private async show(step: Step, outcome?: string, record?: () => void): Promise<void> {
    const { project, problem, pins, layout } = step;
    const kept: Verdict | undefined =
      layout && (await this.engine.desk.load(problem, pins, layout));
    this.history.setDraft(undefined);
    record?.();
    const before = this.state;
    const isSameProject = project === before.step?.project;
    const isSameLayout = layout === before.step?.layout;
    this.set({
      ...{ phase: 'kept', step, kept, draft: undefined, held: [], outcome },
      ...{ canUndo: !!this.history.at(-1), canRedo: !!this.history.at(1) },
      earlier: isSameLayout ? before.earlier : before.kept,
      ...(record && { message: undefined }),
      ...(!isSameProject && { earlier: undefined, selected: undefined, freedom: undefined }),
    });
    await this.learnFreedom();
  }

  private async learnFreedom(): Promise<void> {
    const { selected, kept } = this.state;
    if (selected === undefined || !kept) return;
    const freedom = await this.engine.desk.freedomOf(selected);
    if (selected === this.state.selected) this.set({ freedom });
  }
}
