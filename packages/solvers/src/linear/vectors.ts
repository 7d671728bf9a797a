export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** The greatest magnitude, or NaN if there is one. */
export function maxNorm(vector: Float64Array): number {
  let norm = 0;
  for (let i = 0; i < vector.length; i++) norm = Math.max(norm, Math.abs(vector[i]));
  return norm;
}

/** out += factor·vector */
export function addScaled(out: Float64Array, factor: number, vector: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] += factor * vector[i];
}
