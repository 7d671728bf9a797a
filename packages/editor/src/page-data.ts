import type { GivenLayout, Problem, Result } from '@mblp/problem/core';
import type { PackedMesh } from '@mblp/report/internal';

/** A problem as it was opened. */
export interface Project {
  /** What the names of saved files begin with. */
  stem: string;
  problem: Problem;
  result?: Result<GivenLayout>;
  meshes: PackedMesh[];
}

/** What a page holds beside its scripts: a project of its own, or else examples to choose from. */
export interface PageData {
  project?: Project;
  examples: Project[];
}

/** `deck` for `plans/deck.yaml`, and for the `deck-problem.json` that was saved from it. */
export function stemOf(path: string): string {
  return path.replace(/^.*[\\/]/s, '').replace(/(-problem)?\.\w+$/, '');
}

/** Whether a file is one that a problem may name. All else is a problem or a result. */
export function isAttachment({ name }: { name: string }): boolean {
  return /\.(csv|tsv|txt|xls[xm]?|stl|ste?p|p21)$/i.test(name);
}
