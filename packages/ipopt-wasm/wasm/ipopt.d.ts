/** A byte offset into the module's memory. */
type Address = number;

/** What the module calls during a solve. The other side is cpp/binding/host.hpp. */
export interface Host {
  start(x: Address): void;
  bounds(lower: Address, upper: Address, constraintLower: Address, constraintUpper: Address): void;
  jacobianPattern(rows: Address, columns: Address): void;
  hessianPattern(rows: Address, columns: Address): void;
  objective(x: Address, out: Address): boolean;
  gradient(x: Address, out: Address): boolean;
  constraints(x: Address, out: Address): boolean;
  jacobian(x: Address, out: Address): boolean;
  hessian(x: Address, objectiveFactor: number, multipliers: Address, out: Address): boolean;
  iteration(count: number): void;
  shouldStop(): boolean;
  finish(x: Address, multipliers: Address): void;
  log(text: Address, length: number): void;
}

/** The other side is cpp/binding/driver.cpp. */
export interface IpoptModule {
  host?: Host;
  /** The whole memory. A view is good only until the memory grows. */
  heap(): Uint8Array;
  _malloc(bytes: number): Address;
  _free(address: Address): void;
  _ipopt_solve(
    variables: number,
    constraints: number,
    jacobianEntries: number,
    hessianEntries: number,
    options: Address,
    optionCount: number,
  ): number;
  _ipopt_version(): Address;
  _ipopt_allocated_bytes(): number;
}

/** ipopt.js is made by `npm run build:wasm`. */
export default function createModule(): Promise<IpoptModule>;
