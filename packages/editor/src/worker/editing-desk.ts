import { LayoutEditor, withPins, type Freedom, type Move } from '@mblp/layout/editing';
import { checkLayout, InputError, parseProblem } from '@mblp/problem';
import type { GivenLayout, Problem, Verdict } from '@mblp/problem';
import { sizeOf } from '@mblp/problem/internal';

/** Of a quantity's size: what a step of a drag may leave of a violation, for the release to remove. */
const SLIGHT = 3e-4;
const SLIGHT_DEGREES = 0.01;
/** The most constraints that go with a step, beside the limits and those of the moved part. */
const MOST_LISTED = 100;

/** A layout with none of its own claims, which a change of the pins or by hand may have outdated. */
function bare({ placements, criteria }: GivenLayout): GivenLayout {
  return { placements, criteria: { radius: criteria?.radius } };
}

/** The problem as it is saved and searched. Throws an `InputError` if the pins leave it no sense. */
export function pinned(problem: Problem, pins: string[], layout?: GivenLayout): Problem {
  if (!layout || pins.length === 0) return parseProblem(problem);
  return parseProblem(withPins(problem, checkLayout(problem, bare(layout)).layout, pins));
}

/** Keeps the library's editor, and its model, for as long as the problem stays the same. */
export class EditingDesk {
  private open?: { key: string; problem: Problem; editor: LayoutEditor | InputError };

  /** Makes a layout the kept one, and checks it. */
  load(problem: Problem, pins: string[], layout: GivenLayout): Verdict {
    const verdict = checkLayout(pinned(problem, pins, layout), bare(layout));
    const key = JSON.stringify(problem);
    try {
      if (this.open?.key === key && this.open.editor instanceof LayoutEditor) {
        this.editor.reset(verdict.layout);
      } else {
        const editor = new LayoutEditor(problem, verdict.layout);
        this.open = { key, problem, editor };
      }
      this.editor.pins.clear();
      for (const id of pins) this.editor.pins.add(id);
    } catch (error) {
      // A layout that cannot be edited is still shown, and the first move says why.
      if (!(error instanceof InputError)) throw error;
      this.open = { key, problem, editor: error };
    }
    return verdict;
  }

  freedomOf(id: string): Freedom {
    return this.editor.freedomOf(id);
  }

  /** The figures after a step of a drag. Such a verdict is never valid. */
  move(id: string, move: Move): Verdict {
    const draft = this.editor.move(id, move);
    const problem = withPins(this.open?.problem as Problem, draft, this.editor.pins);
    const { layout, constraints: all } = checkLayout(problem, bare(draft));
    const constraints = all
      .filter(({ objects }, k) => k < MOST_LISTED || objects.length === 0 || objects.includes(id))
      .map((margin) => {
        const slight =
          margin.quantity === 'angle' ? SLIGHT_DEGREES : SLIGHT * sizeOf(layout, margin.quantity);
        return !margin.holds && margin.margin >= -slight
          ? { ...margin, margin: 0, holds: true }
          : margin;
      });
    return { valid: false, layout, constraints };
  }

  release(): Verdict {
    return this.editor.release();
  }

  private get editor(): LayoutEditor {
    const editor = this.open?.editor ?? new InputError('there is no layout to edit');
    if (editor instanceof InputError) throw editor;
    return editor;
  }
}
