import type { Host, IpoptModule } from '../wasm/ipopt.js';
import type { IpoptProblem, IpoptSettings, Sparsity } from './types.js';

/**
 * Serves one solve. An exception that crossed the module would leak its memory, so what a callback
 * throws is kept in `failure`, and IPOPT is made to give up.
 */
export class ProblemHost implements Host {
  /** IPOPT takes first derivatives only at the points that it accepts, so this follows those. */
  readonly x: Float64Array;
  readonly multipliers: Float64Array;
  iterations = 0;
  stopped = false;
  failure?: { error: unknown };
  lastOutput = '';

  constructor(
    private readonly module: IpoptModule,
    private readonly problem: IpoptProblem,
    private readonly settings: IpoptSettings,
  ) {
    this.x = Float64Array.from(problem.start);
    this.multipliers = new Float64Array(problem.constraintLower.length);
  }

  start(x: number): void {
    this.write(x, this.problem.start);
  }

  bounds(lower: number, upper: number, constraintLower: number, constraintUpper: number): void {
    this.write(lower, this.problem.lower);
    this.write(upper, this.problem.upper);
    this.write(constraintLower, this.problem.constraintLower);
    this.write(constraintUpper, this.problem.constraintUpper);
  }

  jacobianPattern(rows: number, columns: number): void {
    this.writePattern(rows, columns, this.problem.jacobian);
  }

  hessianPattern(rows: number, columns: number): void {
    if (this.problem.hessian) this.writePattern(rows, columns, this.problem.hessian);
  }

  objective(x: number, out: number): boolean {
    return this.evaluate(x, out, 1, (point, values) => {
      values[0] = this.problem.objective(point);
    });
  }

  gradient(x: number, out: number): boolean {
    return this.evaluate(x, out, this.x.length, (point, values) => {
      this.x.set(point);
      this.problem.gradient(point, values);
    });
  }

  constraints(x: number, out: number): boolean {
    return this.evaluate(x, out, this.multipliers.length, (point, values) =>
      this.problem.constraints(point, values),
    );
  }

  jacobian(x: number, out: number): boolean {
    const { jacobian } = this.problem;
    return this.evaluate(x, out, jacobian.rows.length, (point, values) => {
      this.x.set(point);
      jacobian.values(point, values);
    });
  }

  hessian(x: number, objectiveFactor: number, multipliers: number, out: number): boolean {
    const { hessian } = this.problem;
    if (!hessian) return false;
    const weights = this.doubles(multipliers, this.multipliers.length);
    return this.evaluate(x, out, hessian.rows.length, (point, values) =>
      hessian.values(point, objectiveFactor, weights, values),
    );
  }

  iteration(count: number): void {
    this.iterations = count;
  }

  shouldStop(): boolean {
    this.guard(() => {
      this.stopped ||= this.settings.shouldStop?.() ?? false;
    });
    return this.stopped;
  }

  finish(x: number, multipliers: number): void {
    if (this.stopped) return;
    this.x.set(this.doubles(x, this.x.length));
    this.multipliers.set(this.doubles(multipliers, this.multipliers.length));
  }

  log(text: number, length: number): void {
    const piece = new TextDecoder().decode(this.module.heap().subarray(text, text + length));
    if (piece.trim()) this.lastOutput = piece.trim();
    this.guard(() => this.settings.log?.(piece));
  }

  private evaluate(
    x: number,
    out: number,
    count: number,
    fill: (point: Float64Array, values: Float64Array) => void,
  ): boolean {
    if (this.shouldStop()) return false;
    const values = this.doubles(out, count);
    this.guard(() => fill(this.doubles(x, this.x.length), values));
    return !this.stopped && allFinite(values);
  }

  private guard(callback: () => void): void {
    try {
      callback();
    } catch (error) {
      this.failure ??= { error };
      this.stopped = true;
    }
  }

  private doubles(address: number, count: number): Float64Array {
    return new Float64Array(this.module.heap().buffer, address, count);
  }

  private write(address: number, values: ArrayLike<number>): void {
    this.doubles(address, values.length).set(values);
  }

  private writePattern(rows: number, columns: number, pattern: Sparsity): void {
    const { buffer } = this.module.heap();
    new Int32Array(buffer, rows, pattern.rows.length).set(pattern.rows);
    new Int32Array(buffer, columns, pattern.columns.length).set(pattern.columns);
  }
}

function allFinite(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) if (!Number.isFinite(values[i])) return false;
  return true;
}
