import type { Layout, Placement, Problem } from '@mblp/problem/core';
import { counted, isUprightProblem, listed, verticalFacesOf } from '@mblp/problem/internal';
import { figure } from './figures.js';
import { table } from './table.js';

function describeBase({ base }: Placement): string {
  if (typeof base !== 'object') return base ?? '';
  return [base.x, base.y, base.z].map((entry = 0) => figure(entry, 3)).join(', ');
}

/** Which parts each face carries, and by which base. Nothing where all parts stand upright. */
export function describeFaces(
  problem: Problem,
  { placements }: Layout,
  most = { faces: Infinity, partsOfAFace: Infinity },
): string[] {
  if (isUprightProblem(problem) || placements.length === 0) return [];
  const faces = verticalFacesOf(problem);
  const order = ['floor', undefined, 'ceiling', ...faces.keys()];
  const sorted = placements.toSorted(
    (a, b) => a.bay - b.bay || order.indexOf(a.mount) - order.indexOf(b.mount),
  );
  const groups = new Map<string, Placement[]>();
  for (const at of sorted) {
    const key = JSON.stringify([at.bay, at.mount, describeBase(at)]);
    groups.set(key, [...(groups.get(key) ?? []), at]);
  }
  const hasBases = placements.some(({ base }) => base !== undefined);
  const rows = [...groups.values()].map((group) => {
    const [{ bay, mount = 'bracket' }] = group;
    const kind = faces.has(mount) ? (faces.get(mount)?.panel ? 'panel ' : 'wall ') : '';
    const ids = group.map(({ id }) => id);
    const base = hasBases ? [describeBase(group[0])] : [];
    return [String(bay), kind + mount, ...base, listed(ids, most.partsOfAFace)];
  });
  const headings = ['bay', 'face', ...(hasBases ? ['base'] : []), 'parts'];
  const rest = rows.length - most.faces;
  return [
    'Parts on each face',
    ...table([headings, ...rows.slice(0, most.faces)], (column) => column === 0),
    ...(rest > 0 ? [`  and ${counted(rest, 'more row')}, which mblp check lists`] : []),
  ];
}
