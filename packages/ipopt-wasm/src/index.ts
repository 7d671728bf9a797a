import type { IpoptModule } from '../wasm/ipopt.js';
import { solve } from './solve.js';
import type { Ipopt } from './types.js';

export { IpoptOptionError } from './options.js';
export type {
  Ipopt,
  IpoptOptions,
  IpoptProblem,
  IpoptResult,
  IpoptSettings,
  IpoptStatus,
} from './types.js';

/** A new instance of IPOPT with a memory of its own. One instance serves any number of solves. */
export async function loadIpopt(): Promise<Ipopt> {
  const createModule = await importModule();
  const module = await createModule();
  return {
    version: textAt(module, module._ipopt_version()),
    solve: (problem, settings = {}) => solve(module, problem, settings),
    memoryUsage: () => ({ heap: module.heap().length, allocated: module._ipopt_allocated_bytes() }),
  };
}

async function importModule(): Promise<() => Promise<IpoptModule>> {
  try {
    return (await import('../wasm/ipopt.js')).default;
  } catch (cause) {
    if ((cause as { code?: string }).code !== 'ERR_MODULE_NOT_FOUND') throw cause;
    throw new Error(
      "IPOPT's WebAssembly is not built. Run: npm run build:wasm -w @mblp/ipopt-wasm",
      { cause },
    );
  }
}

function textAt(module: IpoptModule, address: number): string {
  const heap = module.heap();
  return new TextDecoder().decode(heap.subarray(address, heap.indexOf(0, address)));
}
