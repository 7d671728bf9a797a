/** A layout's criteria, each scaled to run from 0 to 1 over the front. */
export type Position = number[];

function distanceBetween(a: Position, b: Position): number {
  return Math.sqrt(a.reduce((sum, value, k) => sum + (value - b[k]) ** 2, 0));
}

/** How far along the line through the positions each of them lies. */
export function arcLengths(positions: Position[]): number[] {
  let length = 0;
  return positions.map((p, i) => (length += distanceBetween(p, positions[Math.max(0, i - 1)])));
}

/** The `count` points of a curve, ends included, with the least sum of squared steps. */
export function evenAlongCurve(positions: Position[], count: number): number[] {
  const along = arcLengths(positions);
  const predecessors: number[][] = [];
  let costs = along.map((_, i) => (i === 0 ? 0 : Infinity));
  while (predecessors.length < count - 1) {
    const costVia = (j: number, i: number): number => costs[j] + (along[i] - along[j]) ** 2;
    // The steps' cost is convex, so a later point never has an earlier best predecessor.
    let best = predecessors.length;
    const before = along.map((_, i) => {
      for (let j = best + 1; j < i; j++) if (costVia(j, i) < costVia(best, i)) best = j;
      return best;
    });
    costs = before.map((j, i) => (j < i ? costVia(j, i) : Infinity));
    predecessors.push(before);
  }
  return predecessors.reduceRight(
    (path, before) => [before[path[0]], ...path],
    [positions.length - 1],
  );
}

/** The best point in each criterion, then each time the one farthest from those taken. */
export function evenOverSurface(positions: Position[], count: number): number[] {
  const indexOfGreatest = (values: number[]): number => values.indexOf(Math.max(...values));
  const ends = new Set(positions[0].map((_, k) => indexOfGreatest(positions.map((p) => -p[k]))));
  const taken = [...ends].slice(0, count);
  let room = positions.map(() => Infinity);
  for (let k = 0; taken.length < count; k++) {
    const last = positions[taken[k]];
    room = room.map((least, i) => Math.min(least, distanceBetween(positions[i], last)));
    if (k === taken.length - 1) taken.push(indexOfGreatest(room));
  }
  return taken.sort((a, b) => a - b);
}

/** The pairs with no third point in the ball that they span: a Gabriel graph. */
export function neighboursOf(positions: Position[]): { i: number; j: number; length: number }[] {
  return positions.flatMap((a, i) => {
    // The nearest points rule out most pairs, so they are tried first.
    const others = positions
      .map((b, j) => ({ i, j, length: distanceBetween(a, b) }))
      .sort((p, q) => p.length - q.length);
    const isBetween = (c: Position, b: Position): boolean =>
      c.reduce((sum, value, k) => sum + (a[k] - value) * (b[k] - value), 0) < 0;
    return others.filter(
      ({ j }) => j > i && !others.some((third) => isBetween(positions[third.j], positions[j])),
    );
  });
}
