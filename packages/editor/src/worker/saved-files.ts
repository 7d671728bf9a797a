import { checkLayout, fingerprintOf } from '@mblp/problem';
import type { GivenLayout, Layout, PartModel, Problem, Result } from '@mblp/problem';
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

function resultOf(problem: Problem, layout: Layout, given: Work['result']): Result<GivenLayout> {
  const isSound =
    given?.layouts.length && given.layouts.every((own) => checkLayout(problem, own).valid);
  const result: Result<GivenLayout> = isSound
    ? given
    : { format: 1, status: 'feasible', layouts: [layout] };
  return { ...result, fingerprint: { ...result.fingerprint, ...fingerprintOf(problem) } };
}

export async function contentOf(
  kind: FileKind,
  work: Work,
): Promise<{ content: string | Uint8Array; notices: string[] }> {
  const { layout } = work;
  const problem = pinned(work.problem, work.pins, layout);
  const notices: string[] = [];
  if (kind === 'problem' || !layout) return { content: toJson(problem), notices };
  const options = { models: modelsOf(work.meshes), onNotice: (text: string) => notices.push(text) };
  if (kind !== 'result' && kind !== 'report') {
    return { content: await exportLayout(problem, layout, kind, options), notices };
  }
  const result = resultOf(problem, layout, work.result);
  const content = kind === 'result' ? toJson(result) : renderReport(problem, result, options);
  return { content, notices };
}
