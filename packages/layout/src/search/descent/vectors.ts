import { COMBINE_WASM } from './combine.generated.js';

/** Vectors side by side in one array, each named by the place where it starts. */
export interface Vectors {
  readonly data: Float64Array;
  /** Sets out = a·u + b·v and returns out·w. `size` is a positive multiple of 4. */
  combine(out: number, a: number, u: number, b: number, v: number, w: number, size: number): number;
}

/** The 64 pages of combine.wat: 34 vectors at the limit of 5,000 objects. */
const CAPACITY = 2 ** 19;

/** Adds in the same order as the SIMD kernel, so the two agree to the last bit. */
export function plainVectors(): Vectors {
  const data = new Float64Array(CAPACITY);
  const sums = new Float64Array(4);
  return {
    data,
    combine(out, a, u, b, v, w, size) {
      sums.fill(0);
      for (let k = 0; k < size; k++) {
        const value = (data[out + k] = a * data[u + k] + b * data[v + k]);
        sums[k & 3] += value * data[w + k];
      }
      return sums[0] + sums[2] + (sums[1] + sums[3]);
    },
  };
}

/** Throws where WebAssembly or its SIMD instructions are missing or forbidden. */
export function simdVectors(): Vectors {
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(COMBINE_WASM));
  return {
    data: new Float64Array((exports.memory as WebAssembly.Memory).buffer),
    combine: exports.combine as Vectors['combine'],
  };
}

let shared: Vectors | undefined;

/** The thread's one set of vectors. Nothing in it outlives a descent. */
export function threadVectors(): Vectors {
  try {
    return (shared ??= simdVectors());
  } catch {
    return (shared = plainVectors());
  }
}
