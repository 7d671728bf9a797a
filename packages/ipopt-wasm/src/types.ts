/** The positions of a sparse matrix's entries, from 0. Entries at one position add up. */
export interface Sparsity {
  rows: ArrayLike<number>;
  columns: ArrayLike<number>;
}

/**
 * Minimise f(x) subject to lower ≤ x ≤ upper and constraintLower ≤ c(x) ≤ constraintUpper.
 * An absent bound is ±Infinity. A callback's arrays are good only until it returns.
 */
export interface IpoptProblem {
  start: ArrayLike<number>;
  lower: ArrayLike<number>;
  upper: ArrayLike<number>;
  constraintLower: ArrayLike<number>;
  constraintUpper: ArrayLike<number>;
  objective(x: Float64Array): number;
  gradient(x: Float64Array, out: Float64Array): void;
  constraints(x: Float64Array, out: Float64Array): void;
  /** Row: constraint. Column: variable. */
  jacobian: Sparsity & { values(x: Float64Array, out: Float64Array): void };
  /** One triangle of objectiveFactor·∇²f + Σ multipliers[i]·∇²cᵢ. Without it, IPOPT uses L-BFGS. */
  hessian?: Sparsity & {
    values(
      x: Float64Array,
      objectiveFactor: number,
      multipliers: Float64Array,
      out: Float64Array,
    ): void;
  };
}

/** IPOPT's options, under its own names. `true` and `false` stand for "yes" and "no". */
export type IpoptOptions = Readonly<Record<string, string | number | boolean>>;

export interface IpoptSettings {
  options?: IpoptOptions;
  /** Asked before each evaluation, and every few milliseconds while a matrix is factorised. */
  shouldStop?(): boolean;
  /** Gets IPOPT's output, piece by piece. The option `print_level` sets how much there is. */
  log?(text: string): void;
}

export const STATUSES = {
  0: 'Solve_Succeeded',
  1: 'Solved_To_Acceptable_Level',
  2: 'Infeasible_Problem_Detected',
  3: 'Search_Direction_Becomes_Too_Small',
  4: 'Diverging_Iterates',
  5: 'User_Requested_Stop',
  6: 'Feasible_Point_Found',
  [-1]: 'Maximum_Iterations_Exceeded',
  [-2]: 'Restoration_Failed',
  [-3]: 'Error_In_Step_Computation',
  [-10]: 'Not_Enough_Degrees_Of_Freedom',
  [-11]: 'Invalid_Problem_Definition',
  [-12]: 'Invalid_Option',
  [-13]: 'Invalid_Number_Detected',
  [-100]: 'Unrecoverable_Exception',
  [-101]: 'NonIpopt_Exception_Thrown',
  [-102]: 'Insufficient_Memory',
  [-199]: 'Internal_Error',
} as const;

/** IPOPT's ApplicationReturnStatus, by name. An invalid option is thrown instead. */
export type IpoptStatus = Exclude<(typeof STATUSES)[keyof typeof STATUSES], 'Invalid_Option'>;

export interface IpoptResult {
  status: IpoptStatus;
  /** The last iterate. */
  x: Float64Array;
  /** One a constraint, such that ∇f + Σ multipliers[i]·∇cᵢ = 0 away from the variables' bounds. */
  multipliers: Float64Array;
  iterations: number;
}

export interface Ipopt {
  /** IPOPT's own version. */
  readonly version: string;
  /** Throws what a callback threw, an IpoptOptionError, or a RangeError for arrays that do not fit. */
  solve(problem: IpoptProblem, settings?: IpoptSettings): IpoptResult;
  /** In bytes: the size of the WebAssembly memory, and how much of it is allocated. */
  memoryUsage(): { heap: number; allocated: number };
}
