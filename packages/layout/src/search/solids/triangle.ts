// Triangles of points that start at places p, q and r of a flat list.

/** Writes the unit normal and the offset of the plane, or returns false if there is none. */
export function planeThrough(
  points: Float64Array,
  p: number,
  q: number,
  r: number,
  planes: Float64Array,
  at: number,
): boolean {
  let ux = points[q] - points[p];
  let uy = points[q + 1] - points[p + 1];
  let uz = points[q + 2] - points[p + 2];
  const vx = points[r] - points[q];
  const vy = points[r + 1] - points[q + 1];
  const vz = points[r + 2] - points[q + 2];
  const wx = points[r] - points[p];
  const wy = points[r + 1] - points[p + 1];
  const wz = points[r + 2] - points[p + 2];
  // u × v = w × v. A needle's normal keeps its digits only if the short side is a factor.
  if (wx * wx + wy * wy + wz * wz < ux * ux + uy * uy + uz * uz) {
    ux = wx;
    uy = wy;
    uz = wz;
  }
  const x = uy * vz - uz * vy;
  const y = uz * vx - ux * vz;
  const z = ux * vy - uy * vx;
  const square = x * x + y * y + z * z;
  if (!(square > 1e-200)) return false;
  const scale = 1 / Math.sqrt(square);
  planes[at] = x * scale;
  planes[at + 1] = y * scale;
  planes[at + 2] = z * scale;
  planes[at + 3] = (x * points[p] + y * points[p + 1] + z * points[p + 2]) * scale;
  return true;
}

/** Writes the weight of each corner in the origin's foot on the triangle's plane. */
export function weighFoot(
  points: Float64Array,
  p: number,
  q: number,
  r: number,
  planes: Float64Array,
  at: number,
  weights: Float64Array,
): void {
  const nx = planes[at];
  const ny = planes[at + 1];
  const nz = planes[at + 2];
  for (let k = 0; k < 3; k++) {
    const from = k === 0 ? q : k === 1 ? r : p;
    const to = k === 0 ? r : k === 1 ? p : q;
    const x = points[to] - points[from];
    const y = points[to + 1] - points[from + 1];
    const z = points[to + 2] - points[from + 2];
    weights[k] =
      points[from] * (y * nz - z * ny) +
      points[from + 1] * (z * nx - x * nz) +
      points[from + 2] * (x * ny - y * nx);
  }
  const scale = 1 / (weights[0] + weights[1] + weights[2]);
  for (let k = 0; k < 3; k++) weights[k] *= scale;
}
