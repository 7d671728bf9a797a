import type { Progress } from '@mblp/layout';
import type { Problem } from '@mblp/problem/core';
import { counted } from '@mblp/problem/internal';
import type { ReadOptions } from '@mblp/problem/node';
import { objectiveFigure, objectiveName } from '../text/objective.js';
import { printable } from '../text/printable.js';
import { printNote } from './streams.js';

const BAR_WIDTH = 16;
const DEFAULT_COLUMNS = 80;
const REDRAW_SECONDS = 0.1;

export interface ProgressDisplay {
  update(progress: Progress): void;
  clear(): void;
}

function bestSoFar(problem: Problem, { best, layouts }: Progress): string {
  if (layouts.length === 0) return 'no layout yet';
  if (best === undefined) return `${counted(layouts.length, 'layout')} on the front`;
  return `best ${objectiveName(problem.objective)} ${objectiveFigure(problem, best, layouts[0])}`;
}

function progressLine(problem: Problem, progress: Progress): string {
  const filled = Math.round(BAR_WIDTH * Math.min(1, progress.fraction));
  const bar = '█'.repeat(filled).padEnd(BAR_WIDTH, '░');
  const best = printable(bestSoFar(problem, progress));
  return `${bar} ${progress.seconds.toFixed(1)} s  ${best}  ${counted(progress.hops, 'hop')}`;
}

/** Replaces the terminal's current line, with no more than fits on it. */
function draw(line: string): void {
  const { stderr } = process;
  // A terminal that does not know its size says 0.
  const width = stderr.columns || DEFAULT_COLUMNS;
  stderr.write(`\r${line.slice(0, width - 1)}`);
  stderr.clearLine(1);
}

function canRedraw(): boolean {
  return process.stderr.isTTY && process.env.TERM !== 'dumb';
}

/** Runs `read`, and says which model it is at: on a line that redraws itself, or else in notes. */
export async function showingModels<T>(
  read: (onModelProgress: ReadOptions['onModelProgress']) => Promise<T>,
): Promise<{ value: T; seconds: number }> {
  let isDrawn = false;
  let start: number | undefined;
  try {
    const value = await read(({ model, done, total }) => {
      start ??= process.uptime();
      const line = `reading ${model} (${done + 1} of ${total})`;
      isDrawn = canRedraw();
      if (isDrawn) draw(printable(line));
      else printNote(line);
    });
    return { value, seconds: start === undefined ? 0 : process.uptime() - start };
  } finally {
    if (isDrawn) draw('');
  }
}

/** A line on stderr that redraws itself. There is none unless stderr is a terminal. */
export function openProgress(problem: Problem): ProgressDisplay | undefined {
  if (!canRedraw()) return undefined;
  let drawnAt = -Infinity;
  return {
    update(progress) {
      if (progress.seconds - drawnAt < REDRAW_SECONDS) return;
      drawnAt = progress.seconds;
      draw(progressLine(problem, progress));
    },
    clear: () => draw(''),
  };
}
