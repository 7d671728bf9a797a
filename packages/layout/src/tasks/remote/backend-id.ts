import type { Solver } from '@mblp/solvers';

const SHIPPED = ['native', 'ipopt', 'nlopt'];

/**
 * What machines call a backend among themselves: never a path or a package, which only a machine's
 * own user may name. A plugin that borrows the name of a shipped backend does not pass for it.
 */
export function backendId(asked: string | Solver, { name, version }: Solver): string {
  const borrows = typeof asked === 'string' && asked !== name && SHIPPED.includes(name);
  return `${name} ${version}${borrows ? ' (a plugin)' : ''}`;
}
