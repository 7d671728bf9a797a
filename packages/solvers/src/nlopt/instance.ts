// nlopt-js leaks a little in every run and more in one that is cut short, adds listeners to the
// process, and breaks when its memory grows. So its bundle is run here with stand-ins for the
// globals that it touches, and an instance is replaced before its leaks add up.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';

export type ScalarFunction = (x: Float64Array, gradient: Float64Array | null) => number;
/** The Jacobian is dense, row by row. */
export type VectorFunction = (
  x: Float64Array,
  jacobian: Float64Array | null,
  out: Float64Array,
) => void;

export interface Optimizer {
  setLowerBounds(bounds: Float64Array): void;
  setUpperBounds(bounds: Float64Array): void;
  setMinObjective(objective: ScalarFunction, relativeStepTolerance: number): void;
  addEqualityMConstraint(zeros: VectorFunction, tolerances: Float64Array): void;
  addInequalityMConstraint(atMostZero: VectorFunction, tolerances: Float64Array): void;
  setMaxeval(evaluations: number): void;
  optimize(start: Float64Array): unknown;
}

type Algorithm = 'LD_SLSQP' | 'LD_LBFGS';

interface Library {
  ready: Promise<void>;
  Algorithm: Record<Algorithm, unknown>;
  Optimize: new (algorithm: unknown, variables: number) => Optimizer;
  GC: { flush(): void };
}

interface Memory {
  buffer: ArrayBuffer;
}

/** Node's types leave it out. */
declare const WebAssembly: {
  compile(bytes: ArrayBuffer): Promise<unknown>;
  instantiate(module: unknown, imports: unknown): Promise<unknown>;
};

const RUNS_PER_INSTANCE = 200;

const require = createRequire(import.meta.url);
const bundle = require.resolve('nlopt-js');
const runBundle = compileFunction(
  readFileSync(bundle, 'utf8'),
  ['module', 'exports', 'require', 'process', 'WebAssembly'],
  { filename: bundle },
);
let compiled: Promise<unknown> | undefined;
let spare: Nlopt | undefined;

export const NLOPT_JS_VERSION = (require('nlopt-js/package.json') as { version: string }).version;

export class Nlopt {
  private runs = 0;
  private cutShort = false;
  private readonly firstHeapBytes: number;

  constructor(
    private readonly library: Library,
    private readonly memory: Memory,
  ) {
    this.firstHeapBytes = this.heapBytes;
  }

  get heapBytes(): number {
    return this.memory.buffer.byteLength;
  }

  get isWornOut(): boolean {
    return this.cutShort || this.runs >= RUNS_PER_INSTANCE || this.heapBytes > this.firstHeapBytes;
  }

  /**
   * One run. False if NLopt gave up; it tells neither why nor where, so the callbacks must keep the
   * point. Throwing from a callback is the only way to stop a run early.
   */
  minimise(
    algorithm: Algorithm,
    start: Float64Array,
    setUp: (optimizer: Optimizer) => void,
  ): boolean {
    const { Algorithm, Optimize, GC } = this.library;
    const optimizer = new Optimize(Algorithm[algorithm], start.length);
    this.runs++;
    try {
      setUp(optimizer);
      optimizer.optimize(start);
      return true;
    } catch (error) {
      // A C++ exception arrives as text. NLopt has freed its workspace by then.
      if (typeof error === 'string') return false;
      this.cutShort = true;
      throw error;
    } finally {
      GC.flush();
    }
  }
}

/** Lends an instance that nothing else is using. */
export async function withNlopt<T>(use: (nlopt: Nlopt) => T): Promise<T> {
  const nlopt = spare ?? (await createNlopt());
  spare = undefined;
  try {
    return use(nlopt);
  } finally {
    if (!nlopt.isWornOut) spare = nlopt;
  }
}

async function createNlopt(): Promise<Nlopt> {
  const module = { exports: {} as Library };
  const quietProcess = { versions: process.versions, argv: [], on(): void {} };
  let memory!: Memory;
  const watchedWebAssembly: unknown = Object.create(WebAssembly, {
    instantiate: {
      async value(bytes: ArrayBuffer, imports: { env: { memory: Memory } }) {
        memory = imports.env.memory;
        compiled ??= WebAssembly.compile(bytes);
        return { instance: await WebAssembly.instantiate(await compiled, imports) };
      },
    },
  });
  runBundle(module, module.exports, require, quietProcess, watchedWebAssembly);
  await module.exports.ready;
  // The library reads only `HEAPF64.buffer`, and the memory's own `buffer` is never stale.
  return new Nlopt(Object.assign(module.exports, { HEAPF64: memory }), memory);
}
