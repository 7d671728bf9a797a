import { leastRadius } from '../../model/index.js';
import { DESK_SIZE, INNER, OUTER, REPORT_SIZE } from './desk.js';
import type { PairCache } from '../energy/gap-cache.js';
import type { FlatModel } from '../flat-model.js';
import { describe, pairsFit, ruledPairsOf, sizesOf } from './describe.js';
import type { Exports } from './exports.js';
import { KERNEL } from './kernel.generated.js';

/** The kernel's lists hold all that a long rule reaches, so there may be this many for each part. */
const MOST_RULED = 20;
/** In model units. Single precision loses the parts in a container that must be far larger, or far off its axis. */
export const MOST_RADIUS = 30;

/** One instance of the WebAssembly kernel, which knows one model. */
export class Kernel {
  readonly run: Exports;
  readonly desk: Float64Array;
  readonly report: Float32Array;
  /** Called at each evaluation. */
  evaluateTerms: () => void = () => undefined;

  constructor(module: WebAssembly.Module, flat: FlatModel, ruled: Map<number, number>[]) {
    const answer = (gaps: PairCache, first: number, second: number): void => {
      const place = gaps.placeOf(first, second);
      this.desk[OUTER] = gaps.values[place];
      this.desk[INNER] = gaps.values[place + 1];
    };
    const host = {
      findLeastGap: (first: number, second: number) => answer(flat.gaps, first, second),
      findGreatestGap: (first: number, second: number) => answer(flat.tetherGaps, first, second),
      evaluateTerms: () => this.evaluateTerms(),
    };
    const run = new WebAssembly.Instance(module, { host }).exports as unknown as Exports;
    const { skin, typicalSize, tuning, model } = flat;
    const { wholeLayer, localMargin, memory, window, optimism } = tuning;
    run.setEnergy(skin, tuning.wideGap, tuning.wrongSeatViolation ** 2);
    run.setDescent(wholeLayer, localMargin * typicalSize, memory, window, optimism);
    const report = run.allocate(...sizesOf(flat));
    describe(run, flat, ruled);
    // The memory grows no further, so views of it last.
    this.run = run;
    this.desk = new Float64Array(run.memory.buffer, run.deskAddress(), DESK_SIZE);
    this.report = new Float32Array(run.memory.buffer, report, REPORT_SIZE * model.parts.length);
  }
}

let compiled: WebAssembly.Module | undefined;
const kernels = new WeakMap<FlatModel, Kernel | undefined>();

function open(flat: FlatModel): Kernel | undefined {
  const { model, count } = flat;
  const ruled = ruledPairsOf(flat, MOST_RULED * count);
  if (!ruled || !pairsFit(flat)) return undefined;
  if (leastRadius(model, new Int32Array(count)) > MOST_RADIUS) return undefined;
  try {
    compiled ??= new WebAssembly.Module(
      Uint8Array.from(atob(KERNEL), (byte) => byte.charCodeAt(0)),
    );
  } catch {
    return undefined;
  }
  return new Kernel(compiled, flat, ruled);
}

/** Undefined where the model is too wide or has too many pairs, or WebAssembly SIMD is missing or forbidden. */
export function kernelOf(flat: FlatModel): Kernel | undefined {
  if (!kernels.has(flat)) kernels.set(flat, open(flat));
  return kernels.get(flat);
}
