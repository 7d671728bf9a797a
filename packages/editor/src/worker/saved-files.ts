import { checkLayout, fingerprintOf, InputError } from '@mblp/problem';
import type { GivenLayout, Layout, PartModel, Problem, Result } from '@mblp/problem';
import { changesSince } from '@mblp/problem/internal';
import { exportLayout, renderReport, type ExportFormat } from '@mblp/report';
import { unpackMeshes, type PackedMesh } from '@mblp/report/internal';
import { pinned } from './editing-desk.js';

export type FileKind = 'problem' | 'result' | 'report' | Exclude<ExportFormat, 'step'>;

export interface Work {
  problem: Problem;
  pins: string[];
  /** As the check gave it. Only the problem can be saved without one. */
  layout?: Layout;
  /** The result that the layout came from, if it is still as it came. */
  result?: Result<GivenLayout>;
  /** The layout's index in that result. */
  shown?: number;
  meshes: PackedMesh[];
}

const toJson = (data: unknown): string => `${JSON.stringify(data, undefined, 2)}\n`;

/** The report and glTF read only a model's key and mesh. */
function modelsOf(packed: PackedMesh[]): Map<string, PartModel> {
  return new Map(
    packed.flatMap((own, k) =>
      Array.from(
        unpackMeshes([own]),
        ([id, { mesh }]) => [id, { key: `${k}`, mesh } as PartModel] as const,
      ),
    ),
  );
}

/** A search's status and bounds hold only for the very problem that it was run on. */
function resultOf(problem: Problem, layout: Layout, given: Work['result']): Result<GivenLayout> {
  const fingerprint = fingerprintOf(problem);
  const isSound =
    given?.layouts.length && given.layouts.every((own) => checkLayout(problem, own).valid);
  if (!isSound) return { format: 1, status: 'feasible', layouts: [layout], fingerprint };
  const { settings, objects } = changesSince(given.fingerprint ?? fingerprint, problem);
  return settings.length + objects.length > 0
    ? { format: 1, status: 'feasible', layouts: given.layouts, fingerprint }
    : { ...given, fingerprint: { ...given.fingerprint, ...fingerprint } };
}

/** Throws an `InputError` for all but the problem, unless the layout passes the check. */
export async function contentOf(
  kind: FileKind,
  work: Work,
): Promise<{ content: string | Uint8Array; notices: string[] }> {
  const { layout, shown = 0 } = work;
  const problem = pinned(work.problem, work.pins, layout);
  const notices: string[] = [];
  if (kind === 'problem') return { content: toJson(problem), notices };
  // The page may have gone to another layout while this request waited its turn.
  if (!layout || !checkLayout(problem, layout).valid) {
    throw new InputError('the layout has not passed the check');
  }
  const options = { models: modelsOf(work.meshes), onNotice: (text: string) => notices.push(text) };
  if (kind !== 'result' && kind !== 'report') {
    return { content: await exportLayout(problem, layout, kind, options), notices };
  }
  const result = resultOf(problem, layout, work.result);
  if (shown > 0 && result.layouts.length > 1) {
    notices.push(`The file holds the whole front. You chose its layout ${shown + 1}.`);
  }
  const content = kind === 'result' ? toJson(result) : renderReport(problem, result, options);
  return { content, notices };
}
