import type { IpoptModule } from '../wasm/ipopt.js';
import { checkSizes } from './check-sizes.js';
import { ProblemHost } from './host.js';
import { encodeOptions, IpoptOptionError } from './options.js';
import { type IpoptProblem, type IpoptResult, type IpoptSettings, STATUSES } from './types.js';

export function solve(
  module: IpoptModule,
  problem: IpoptProblem,
  settings: IpoptSettings,
): IpoptResult {
  // The inner solve could move the memory from under the outer callback's arrays.
  if (module.host)
    throw new Error('A callback cannot start a solve in the same instance of IPOPT.');
  checkSizes(problem);
  const options = encodeOptions(problem, settings);
  const host = new ProblemHost(module, problem, settings);
  const address = module._malloc(options.bytes.length);
  module.heap().set(options.bytes, address);
  module.host = host;
  try {
    const code = module._ipopt_solve(
      problem.start.length,
      problem.constraintLower.length,
      problem.jacobian.rows.length,
      problem.hessian?.rows.length ?? 0,
      address,
      options.count,
    );
    return resultOf(host, code);
  } finally {
    module.host = undefined;
    module._free(address);
  }
}

function resultOf(host: ProblemHost, code: number): IpoptResult {
  if (host.failure) throw host.failure.error;
  const status = STATUSES[code as keyof typeof STATUSES];
  if (status === 'Invalid_Option') throw new IpoptOptionError(withoutSourceLine(host.lastOutput));
  const { x, multipliers, iterations } = host;
  return { status: host.stopped ? 'User_Requested_Stop' : status, x, multipliers, iterations };
}

/** IPOPT reports an exception as its type, file and line, and then its message. */
function withoutSourceLine(report: string): string {
  return report.replace(
    /^Exception of type.*Exception message: (.* evaluated false: )?/s,
    'IPOPT: ',
  );
}
